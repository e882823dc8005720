# language: de
Funktionalität: 16. BImSchV – Entwürfe

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"
    Und das Vorhaben "Neubau" an einer "Straße"
    Und ein Immissionsort im Gebiet "WA"
    Und ein Beurteilungspegel von 55 dB(A) tags

  Szenario: Ein Verkehrsweg bekommt keine Nebenbestimmungen
    Dann lautet das Gesamtergebnis "erfüllt"
    Und gibt es keinen Entwurf

  Szenario: Ein fehlender Pegel wird nachgefordert
    Angenommen der Beurteilungspegel nachts ist unbekannt
    Dann nennt der Entwurf der Nachforderung "der Beurteilungspegel des Verkehrs"
