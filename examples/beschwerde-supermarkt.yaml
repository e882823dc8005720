# Beschwerde über die Kälteanlage eines Supermarkts, Messung der Behörde. Alle Angaben sind erfunden.
# Der Markt allein hält den Nachtwert ein, zusammen mit zwei Nachbarbetrieben aber nicht.
format: 1
regelwerk: ta-laerm
titel: Beschwerde über einen Supermarkt
aktenzeichen: 70-2026-0233
stichtag: 2026-06-15
anlass: ueberwachung
ermittlung: messung

anlage:
  genehmigungsbeduerftig: nein

immissionsorte:
  - id: Gartenstraße 9
    gebiet: WA
    andere_betreiber:
      - {betreiber: Wäscherei, beurteilungspegel: {tag: 47, nacht: 38}}
      - {betreiber: Tankstelle, beurteilungspegel: {tag: 44, nacht: 33}}

quellen:
  - id: Verflüssiger
    laeq: {Gartenstraße 9: 40.2}
    fremdgeraeusch: {Gartenstraße 9: 33.0}   # gemessen bei abgeschalteter Anlage
    lafmax: {Gartenstraße 9: 44}
    kt: 3
    ki: 0
    betrieb:
      - tage: taeglich
  - id: Anlieferung
    laeq: {Gartenstraße 9: 56.5}
    lafteq: {Gartenstraße 9: 61.3}
    kt: 0
    lafmax: {Gartenstraße 9: 78}
    verkehr: betriebsgrundstueck
    betrieb:
      - {tage: werktag, von: "06:00", bis: "09:00", dauer: 40min}
