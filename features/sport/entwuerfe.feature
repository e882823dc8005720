# language: de
Funktionalität: 18. BImSchV § 5 – Betriebszeiten im Entwurf der Nebenbestimmungen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Szenariogrundriss: Eine Altanlage mit <Pegel> dB(A) ist „<Ergebnis>“
    Angenommen die Anlage ist eine Altanlage
    Und eine Quelle "Training" mit <Pegel> dB(A) am Immissionsort
    Und sie läuft werktags von 8 bis 20 Uhr
    Dann lautet das Gesamtergebnis "<Ergebnis>"
    Und nennt der Entwurf der Nebenbestimmungen <Zeiten>
    Und nennt der Entwurf der Nebenbestimmungen nicht "58 dB(A)"

    Beispiele:
      | Pegel | Ergebnis        | Zeiten                        |
      | 54    | erfüllt         | "darf nur betrieben werden"   |
      | 58    | bedingt erfüllt | nicht "nur betrieben werden"  |

  Szenario: Ein Freibad bekommt keine
    Angenommen die Anlage ist ein Freibad
    Und eine Quelle "Becken" mit 54 dB(A) am Immissionsort
    Und sie läuft werktags von 8 bis 20 Uhr
    Dann nennt der Entwurf der Nebenbestimmungen nicht "nur betrieben werden"
