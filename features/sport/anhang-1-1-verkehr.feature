# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 1.1 – Verkehr auf öffentlichen Flächen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und ein Immissionsort im Gebiet "WA"
    Und ein Beurteilungspegel von 45 dB(A) tags

  Regel: Der Verkehr zählt ab einer Erhöhung um 3 dB und wird dann wie nach der 16. BImSchV beurteilt

    Szenariogrundriss: Ein Anstieg von <vorher> auf <nachher> dB(A) ergibt „<Ergebnis>“
      Angenommen der Verkehrslärm steigt tags durch die Anlage von <vorher> dB(A) auf <nachher> dB(A)
      Dann lautet das Ergebnis für den Verkehr tags "<Ergebnis>" nach "Anhang 1 Nr. 1.1"
      Und beträgt der Pegel tags 45 dB(A)

      Beispiele:
        | vorher | nachher | Ergebnis        |
        | 60     | 62      | nicht anwendbar |
        | 60     | 62,1    | nicht erfüllt   |
        | 50     | 59      | erfüllt         |
        | 50     | 59,1    | nicht erfüllt   |

    Szenario: Die Zuschauer auf ihrem Weg kommen hinzu
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 56 dB(A) auf 57 dB(A)
      Und die Zuschauer auf ihrem Weg verursachen tags 57 dB(A)
      Dann beträgt der Pegel für den Verkehr tags 60,01 dB(A)
      Und lautet das Ergebnis für den Verkehr tags "nicht erfüllt"
      Und gibt es eine Rückfrage mit "der Pegel der Zuschauer"

    Szenario: Straßen werden nach den RLS-90 berechnet
      Angenommen eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Dann beträgt der Pegel für den Verkehr tags 63,54 dB(A)

  Regel: Der Verkehr seltener Ereignisse bleibt außer Betracht

    Szenario: Auch 10 dB mehr Verkehrslärm zählen dann nicht
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 55 dB(A) auf 65 dB(A)
      Und der Verkehr entsteht nur bei seltenen Ereignissen
      Dann lautet das Ergebnis für den Verkehr tags "nicht anwendbar"

  Regel: Gleise werden nach dem Verfahren von 1990 berechnet

    Szenario: Ein Schienenbonus wird nicht abgezogen
      Angenommen ein Gleis auf "Holzschwellen"
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und darauf fahren tags 16 und nachts 0 Züge der Art "S-Bahn"
      Dann beträgt der Pegel für den Verkehr tags 53,42 dB(A)
      Und gibt es eine Annahme mit "kein Schienenbonus"

  Regel: Selten ist der Verkehr nur, wenn die Ereignisse es sind

    Szenariogrundriss: An <Tage> Tagen im Jahr
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 55 dB(A) auf 65 dB(A)
      Und der Verkehr entsteht nur bei seltenen Ereignissen
      Und das Ereignis findet an <Tage> Tagen im Jahr statt
      Dann lautet das Ergebnis für den Verkehr tags "<Ergebnis>"
      Und gibt es keinen Vorbehalt mit "ihre Termine"

      Beispiele:
        | Tage | Ergebnis        |
        | 18   | nicht anwendbar |
        | 19   | nicht erfüllt   |

    Szenariogrundriss: Ohne Termine, von <vorher> auf <nachher> dB(A)
      Angenommen der Verkehrslärm steigt tags durch die Anlage von <vorher> dB(A) auf <nachher> dB(A)
      Und der Verkehr entsteht nur bei seltenen Ereignissen
      Dann gibt es <Vorbehalt> Vorbehalt mit "ihre Termine"

      Beispiele:
        | vorher | nachher | Vorbehalt |
        | 55     | 59      | keinen    |
        | 55     | 59,1    | einen     |
        | 63     | 65      | keinen    |
        | 63     | 65,1    | einen     |

    Szenario: Im Kleingarten kommt es nachts auf die Termine nicht an
      Angenommen ein Immissionsort im Gebiet "Kleingarten"
      Und der Verkehrslärm steigt nachts durch die Anlage von 55 dB(A) auf 65 dB(A)
      Und der Verkehr entsteht nur bei seltenen Ereignissen
      Dann gibt es keinen Vorbehalt mit "ihre Termine"
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 55 dB(A) auf 70 dB(A)
      Dann gibt es einen Vorbehalt mit "ihre Termine"

  Regel: Ohne Angabe könnten die Zuschauer den Pegel um 0,97 dB erhöhen

    Szenariogrundriss: Von 50 auf <Pegel> dB(A)
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf <Pegel> dB(A)
      Dann lautet das Ergebnis für den Verkehr tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Pegel der Zuschauer"

      Beispiele:
        | Pegel | Vorbehalt |
        | 58    | keinen    |
        | 58,1  | einen     |
