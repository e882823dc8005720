# language: de
Funktionalität: AVV Baulärm Nr. 3.2 – Zuordnung der Gebiete

  Regel: Was keinem Gebiet der Nr. 3.1.1 entspricht, ordnet die Behörde nach der Nutzung zu

    Szenario: Ein urbanes Gebiet hat erst mit der Zuordnung einen Richtwert
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "MU"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann lautet das Ergebnis tags "offen" nach "Nr. 3.2"
      Angenommen die Behörde schützt ihn wie "MI"
      Dann beträgt der Richtwert tags 60 dB(A)

    Szenario: Ein festgelegter Richtwert ersetzt die Zuordnung nur für seine Zeit
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "MU"
      Und die Behörde legt dort tags 63 dB(A) fest, wegen "Verkehrslärm"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Und ein Beurteilungspegel von 40 dB(A) nachts
      Dann lautet das Ergebnis tags "erfüllt"
      Und lautet das Ergebnis nachts "offen" nach "Nr. 3.2"

  Regel: Ein Gebiet mit eigenem Richtwert behält ihn, außer die Zuordnung ist strenger

    Szenariogrundriss: Im Gebiet <Gebiet> gelten mit einer Zuordnung zu <Zuordnung> <Richtwert> dB(A)
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und die Behörde schützt ihn wie "<Zuordnung>"
      Und ein Beurteilungspegel von 58 dB(A) tags
      Dann beträgt der Richtwert tags <Richtwert> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Gebiet | Zuordnung | Richtwert | Ergebnis      |
        | WA     | MI        | 55        | nicht erfüllt |
        | MI     | WA        | 55        | nicht erfüllt |
        | MI     | MD        | 60        | erfüllt       |

    Szenariogrundriss: Eine Zuordnung ohne Richtwerte lässt <Pegel> dB(A) „<Ergebnis>“
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "Altenheim"
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 45    | erfüllt       |
        | 46    | offen         |
        | 56    | nicht erfüllt |

    Szenario: Neben einer solchen Zuordnung besteht eine leise Messung auch jede andere Gegenprobe
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "Altenheim"
      Und dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 07:00 bis zum 02.03.2026 20:00 30 dB(A) mit Spitzen von 35 dB(A)
      Dann lautet das Ergebnis tags "erfüllt"

    Szenario: Die Begründung nennt das Ergebnis für ein Kurgebiet mit seinen 45 dB(A)
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "WA"
      Und die Behörde schützt ihn wie "Altenheim"
      Und ein Beurteilungspegel von 55 dB(A) tags
      Dann nennt die Begründung tags "Dann lautete das Ergebnis „nicht erfüllt“"
      Und nennt die Begründung tags "45 dB(A)"

  Regel: Ein Kleingarten ist tags wie ein Mischgebiet geschützt und nachts nicht

    Grundlage:
      Angenommen eine Prüfung nach "AVV Baulärm"
      Und ein Immissionsort im Gebiet "Kleingarten"
      Und ein Beurteilungspegel von 60 dB(A) tags
      Und ein Beurteilungspegel von 58 dB(A) nachts

    Szenario: Ohne Zuordnung
      Dann beträgt der Richtwert tags 60 dB(A)
      Und lautet das Ergebnis nachts "nicht anwendbar"
      Und lautet das Gesamtergebnis "erfüllt"
      Und gibt es eine Annahme mit "wie ein Mischgebiet"
      Und gibt es keinen Vorbehalt

    Szenario: Wie ein Wohngebiet geschützt, ist er es auch nachts
      Angenommen die Behörde schützt ihn wie "WA"
      Dann beträgt der Richtwert tags 55 dB(A)
      Und beträgt der Richtwert nachts 40 dB(A)

    Szenariogrundriss: Ein festgelegter Nachtwert von <Wert> dB(A) geht nicht verloren
      Angenommen die Behörde legt dort nachts <Wert> dB(A) fest, wegen "bewohnter Lauben"
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Wert | Ergebnis        |
        | 58   | nicht anwendbar |
        | 57   | offen           |

    Szenario: Das Wohnhaus daneben behält seinen Nachtwert
      Angenommen ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 40 dB(A) nachts
      Dann beträgt der Richtwert für "IO 2" nachts 40 dB(A)
