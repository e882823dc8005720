# language: de
Funktionalität: TA Lärm Nr. 2.2 – Einwirkungsbereich
  Die Lage außerhalb des Einwirkungsbereichs gibt einen Hinweis. Geprüft wird der Ort trotzdem.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Buchst. a – Dazu gehört, wo der Pegel weniger als 10 dB unter dem Richtwert liegt

    Szenariogrundriss: Bei einem Richtwert von 40 dB(A) liegt ein Ort bis 30 dB(A) außerhalb (<Pegel> dB(A))
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann gibt es <Hinweis> Hinweis mit "außerhalb des Einwirkungsbereichs"
      Und lautet das Ergebnis nachts "erfüllt" nach "Nr. 3.2.1"

      Beispiele:
        | Pegel | Hinweis |
        | 30    | einen   |
        | 31    | keinen  |

    Szenariogrundriss: Außerhalb liegt ein Ort nur zu einer Zeit, zu der alle Pegel bekannt sind (<von> bis <bis> Uhr)
      Angenommen eine Quelle "Lüfter" mit 25 dB(A) am Immissionsort
      Und sie läuft täglich von 22 bis 6 Uhr
      Und eine Quelle "Presse"
      Und sie läuft täglich von <von> bis <bis> Uhr
      Dann gibt es <Hinweis> Hinweis mit "außerhalb des Einwirkungsbereichs"

      Beispiele:
        | von | bis | Hinweis |
        | 8   | 16  | einen   |
        | 22  | 6   | keinen  |

  Regel: Buchst. b – Dazu gehört auch, wo die Spitzen den zulässigen Wert erreichen

    Szenariogrundriss: Schon eine Spitze von genau 60 dB(A) bezieht den Ort ein (<Spitze> dB(A))
      Angenommen ein Beurteilungspegel von 25 dB(A) nachts
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann gibt es <Hinweis> Hinweis mit "außerhalb des Einwirkungsbereichs"

      Beispiele:
        | Spitze | Hinweis |
        | 59     | einen   |
        | 60     | keinen  |

  Regel: Zugunsten eines Ortes außerhalb des Einwirkungsbereichs wird kein Wert festgesetzt

    Szenariogrundriss: Außerhalb liegt er nur, wenn das für Tag und Nacht gilt (<Tag> und <Nacht> dB(A))
      Angenommen ein Beurteilungspegel von 48 dB(A) tags
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von <Tag> dB(A) tags
      Und ein Beurteilungspegel von <Nacht> dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "IO 1"
      Und nennt der Entwurf der Nebenbestimmungen <Ort>

      Beispiele:
        | Tag | Nacht | Ort          |
        | 45  | 30    | nicht "IO 2" |
        | 46  | 30    | "IO 2"       |
        | 45  | 31    | "IO 2"       |

    Szenario: Für einen Kleingarten zählt nur der Tag, auch neben einem Nachtwert des Bescheids
      Angenommen ein Beurteilungspegel von 48 dB(A) tags
      Und ein Immissionsort im Gebiet "Kleingarten"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Und ein Beurteilungspegel von 44 dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "IO 1"
      Und nennt der Entwurf der Nebenbestimmungen nicht "IO 2"
      Angenommen der Bescheid erlaubt dort 45 dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen nicht "IO 2"
