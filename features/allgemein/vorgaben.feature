# language: de
Funktionalität: Vorbehalte, wo der Fall schweigt
  Im allgemeinen Wohngebiet gelten nachts 40 dB(A), für Spitzen 60 dB(A). In 100 m Abstand kommen von einer
  Schallleistung 48 dB weniger an. Die versuchten Zahlen sind die Vorsicht des Programms und kein Recht.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist nicht genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Töne, Impulse und eine Wand könnten je 3 dB bringen

    Grundlage:
      Angenommen keine Vorbelastung

    Szenariogrundriss: Zu <Merkmal> sagt der Fall nichts (<Pegel> dB(A))
      Angenommen eine Quelle "Lüfter" mit <Pegel> dB(A) am Immissionsort
      Und sie hat einen <genannt> von 0 dB
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Zu <Merkmal> sagt der Fall"
      Angenommen sie hat weder Töne noch Impulse
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Merkmal  | genannt        | Pegel | Vorbehalt |
        | Tönen    | Impulszuschlag | 37,4  | keinen    |
        | Tönen    | Impulszuschlag | 37,5  | einen     |
        | Impulsen | Tonzuschlag    | 37,4  | keinen    |
        | Impulsen | Tonzuschlag    | 37,5  | einen     |

    Szenariogrundriss: Zur Aufstellung sagt der Fall nichts (<Leistung> dB(A))
      Angenommen eine Quelle "Wärmepumpe" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat weder Töne noch Impulse
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Eine Wand dahinter"
      Angenommen sie steht frei
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Leistung | Vorbehalt |
        | 85,4     | keinen    |
        | 85,5     | einen     |

  Regel: Ein Hindernis ohne Absorptionsgrad könnte den Schall um nur 1 dB geschwächt zurückwerfen

    Szenariogrundriss: Eine Spiegelquelle im doppelten Abstand brächte 0,79 dB (<Pegel> dB(A))
      Angenommen keine Vorbelastung
      Und er liegt bei 10 m Ost und 0 m Nord in 2 m Höhe
      Und eine 8 m hohe Wand entlang (-5; -20) (-5; 20)
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und sie steht frei
      Und sie hat weder Töne noch Impulse
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und gibt es <Vorbehalt> Vorbehalt mit "Ohne Absorptionsgrad"

      Beispiele:
        | Leistung | Pegel | Vorbehalt |
        | 67,7     | 39,7  | keinen    |
        | 67,8     | 39,8  | einen     |

  Regel: Ungenannte Spitzen könnten 20 dB über dem Pegel im Betrieb liegen und 30 dB über einem Mittelwert

    Grundlage:
      Angenommen keine Vorbelastung

    Szenariogrundriss: Eine Quelle läuft eine halbe Stunde mit <Pegel> dB(A)
      Angenommen eine Quelle "Pumpe" mit <Pegel> dB(A) am Immissionsort
      Und sie läuft täglich von 22 bis 22:30 Uhr
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "20 dB über dem Pegel im Betrieb"
      Angenommen sie hat einen Spitzenpegel von 55 dB(A)
      Dann gibt es keinen Vorbehalt mit "Geräuschspitzen"

      Beispiele:
        | Pegel | Vorbehalt |
        | 40,4  | keinen    |
        | 40,5  | einen     |

    Szenariogrundriss: Der Fall nennt nur einen Beurteilungspegel von <Pegel> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann gibt es <Vorbehalt> Vorbehalt mit "30 dB über dem Mittelwert"
      Und gibt es für die Spitze nachts keine Prüfung
      Angenommen ein Spitzenpegel von 55 dB(A) nachts
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Pegel | Vorbehalt |
        | 30,4  | keinen    |
        | 30,5  | einen     |

    Szenariogrundriss: Ein gezählter Vorgang ist über die Stunde gemittelt (<Leistung> dB(A))
      Angenommen eine Quelle "Hubwagen" mit einer Schallleistung von <Leistung> dB(A) je Vorgang und Stunde
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat täglich zwischen 5 und 6 Uhr 1 Vorgang
      Dann gibt es <Vorbehalt> Vorbehalt mit "30 dB über dem Mittelwert"

      Beispiele:
        | Leistung | Vorbehalt |
        | 78,4     | keinen    |
        | 78,5     | einen     |

    Szenario: Eine Quelle, deren Spitzen höchstens die 60 dB(A) erreichten, wird nicht genannt
      Angenommen eine Quelle "Pumpe" mit 41 dB(A) am Immissionsort
      Und sie läuft täglich von 22 bis 22:30 Uhr
      Und sie hat weder Töne noch Impulse
      Und eine Quelle "Lüfter" mit 40 dB(A) am Immissionsort
      Und sie läuft täglich von 3 bis 3:30 Uhr
      Und sie hat weder Töne noch Impulse
      Dann gibt es einen Vorbehalt mit "Pumpe"
      Und gibt es keinen Vorbehalt mit "Lüfter"

  Regel: Eine ungenannte Vorbelastung könnte den Richtwert schon ausschöpfen

    Szenariogrundriss: Darauf kommt es erst bei einem relevanten Beitrag an (<Pegel> dB(A))
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und ein Spitzenpegel von 55 dB(A) nachts
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Zur Vorbelastung sagt der Fall"
      Angenommen keine Vorbelastung
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Pegel | Vorbehalt |
        | 34    | keinen    |
        | 35    | einen     |

    Szenario: Versucht wird der Richtwert selbst: 40 und 38 dB(A) sind zusammen 42 dB(A)
      Angenommen Abhilfe bei den anderen Anlagen kommt nicht in Betracht
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Und ein Spitzenpegel von 55 dB(A) nachts
      Dann gibt es einen Vorbehalt mit "42 dB(A)"

  Regel: Eine Zuordnung ohne eigene Richtwerte könnte den Schutz eines Kurgebiets meinen

    Szenariogrundriss: Was dessen 35 dB(A) nicht einhält, bleibt offen (<Pegel> dB(A))
      Angenommen keine Vorbelastung
      Und die Behörde schützt ihn wie "Altenheim"
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "Gebiet mit eigenen Richtwerten"

      Beispiele:
        | Pegel | Ergebnis      | Rückfrage |
        | 35    | erfüllt       | keine     |
        | 36    | offen         | eine      |
        | 41    | nicht erfüllt | keine     |

  Regel: Eine Betriebszeit ohne Schallleistung ist ein Widerspruch

    Szenariogrundriss: Eine Quelle, die nachts still ist, läuft bis <bis> Uhr
      Angenommen eine Prüfung nach "TA Lärm"
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung
      Und in der Falldatei steht "quellen: [{id: Q, lwa: {tag: 70, nacht: keine}, abstand: 5, betrieb: [{von: '18:00', bis: '<bis>'}]}]"
      Dann gibt es <Vorbehalt> Vorbehalt mit "hat dann aber keine Schallleistung"

      Beispiele:
        | bis   | Vorbehalt |
        | 22:00 | keinen    |
        | 22:30 | einen     |
