# language: de
Funktionalität: Was aus einer Gegenprobe folgt
  Alle Fälle spielen nachts im allgemeinen Wohngebiet: Richtwert 40 dB(A), Spitzen bis 60 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Ein Vorbehalt nennt das andere Ergebnis und ändert das eigene nicht

    Szenario: Mit einem Tonzuschlag wären es 42 statt 39 dB(A)
      Angenommen eine Quelle "Lüfter" mit 39 dB(A) am Immissionsort
      Und sie hat einen Impulszuschlag von 0 dB
      Dann lautet das Gesamtergebnis "erfüllt"
      Und beträgt der Pegel nachts 39 dB(A)
      Und gibt es einen Vorbehalt mit "Dann lautete das Ergebnis für"
      Und gibt es einen Vorbehalt mit "„nicht erfüllt“"
      Und gibt es einen Vorbehalt mit "42 dB(A)"

    Szenario: Eine Prüfung, die ohnehin scheitert, bekommt keinen
      Angenommen eine Quelle "Lüfter" mit 41 dB(A) am Immissionsort
      Und sie läuft täglich von 22 bis 6 Uhr
      Und sie hat einen Spitzenpegel von 50 dB(A)
      Dann lautet das Ergebnis nachts "nicht erfüllt"
      Und gibt es keinen Vorbehalt

    Szenariogrundriss: Töne und Impulse werden auch zusammen versucht, mit 6 dB (<Pegel> dB(A))
      Angenommen eine Quelle "Lüfter" mit <Pegel> dB(A) am Immissionsort
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <zusammen> Vorbehalt mit "Käme das zusammen"
      Und gibt es <einzeln> Vorbehalt mit "Dann lautete das Ergebnis"

      Beispiele:
        | Pegel | zusammen | einzeln |
        | 34,4  | keinen   | keinen  |
        | 34,5  | einen    | keinen  |
        | 37,5  | keinen   | einen   |

  Regel: Widerspricht sich der Fall, und hängt das Ergebnis daran, bleibt es offen

    Grundlage:
      Angenommen eine Quelle "Lüfter" mit 33 dB(A) am Immissionsort
      Und sie hat weder Töne noch Impulse
      Und sie hat einen Spitzenpegel von 50 dB(A)

    Szenariogrundriss: Die Quellen ergeben 33 dB(A), das Gutachten nennt <Angabe> dB(A)
      Angenommen ein Beurteilungspegel von <Angabe> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "der angegebene oder der berechnete"
      Und gibt es keinen Vorbehalt

      Beispiele:
        | Angabe | Ergebnis | Rückfrage |
        | 40,4   | erfüllt  | keine     |
        | 40,5   | offen    | eine      |

    Szenariogrundriss: Die Quellen ergeben Spitzen von 50 dB(A), das Gutachten nennt <Angabe> dB(A)
      Angenommen ein Spitzenpegel von <Angabe> dB(A) nachts
      Dann lautet das Ergebnis für die Spitze nachts "<Ergebnis>"

      Beispiele:
        | Angabe | Ergebnis |
        | 60     | erfüllt  |
        | 61     | offen    |

    Szenario: Besteht auch die höhere Angabe, aber nur bedingt, gibt es einen Vorbehalt
      Angenommen eine Vorbelastung von 38 dB(A) nachts
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es einen Vorbehalt mit "„bedingt erfüllt“"
