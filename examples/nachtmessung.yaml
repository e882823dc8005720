# Beschwerde über eine Lüftung: zwei Nächte in Minutenwerten. Alle Angaben und Messwerte sind erfunden.
# In der zweiten Nacht läuft die Lüftung ab 4 Uhr auf voller Stufe und überschreitet den Richtwert auch nach dem Messabschlag.
format: 1
regelwerk: ta-laerm
titel: Beschwerde über eine Lüftungsanlage
stichtag: 2026-03-05
bundesland: Hessen
anlass: ueberwachung
ermittlung: messung

anlage: {genehmigungsbeduerftig: nein}

immissionsorte:
  - id: Markt 2
    gebiet: MI
    vorbelastung: keine
    messung:
      datei: nachtmessung.csv
      kt: 3
      impulshaltig: nein
      betrieb: [{tage: taeglich, von: "22:00", bis: "06:00"}]
      ausschluss:
        - {von: 02.03.2026 23:10, bis: "23:14", grund: Martinshorn}
