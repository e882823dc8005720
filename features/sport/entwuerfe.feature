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
    Und nennt der Entwurf der Nebenbestimmungen nicht "58 dB(A) nicht überschreiten"
    Und nennt der Entwurf der Nebenbestimmungen <Grenze>
    Und nennt der Entwurf der Nebenbestimmungen "montags bis samstags von 08:00 bis 20:00 Uhr"

    Beispiele:
      | Pegel | Ergebnis        | Zeiten                       | Grenze                                   |
      | 54    | erfüllt         | "darf nur betrieben werden"  | nicht "diese Nutzung geprüft"            |
      | 58    | bedingt erfüllt | nicht "nur betrieben werden" | "tags 58 dB(A) nur unter den genannten"  |

  Szenario: Ein Freibad bekommt keine
    Angenommen die Anlage ist ein Freibad
    Und eine Quelle "Becken" mit 54 dB(A) am Immissionsort
    Und sie läuft werktags von 8 bis 20 Uhr
    Dann nennt der Entwurf der Nebenbestimmungen nicht "nur betrieben werden"
    Und nennt der Entwurf der Nebenbestimmungen "„Becken“ ist diese Nutzung geprüft"

  Szenario: Schulsport bekommt keine, und Stimmen bleiben unverstärkt
    Angenommen eine Quelle "Unterricht" mit 54 dB(A) am Immissionsort
    Und sie ist Schulsport
    Und sie läuft montags bis freitags von 8 bis 13 Uhr
    Und eine Quelle "Zuschauer" mit 50 dB(A) am Immissionsort
    Und sie besteht aus unverstärkten Stimmen
    Und sie läuft werktags von 17 bis 20 Uhr
    Dann nennt der Entwurf der Nebenbestimmungen nicht "Unterricht"
    Und nennt der Entwurf der Nebenbestimmungen "Von „Zuschauer“ dürfen nur Stimmen ohne technische Verstärkung"
