# language: de
Funktionalität: AVV Baulärm – Vorbehalte, wo der Fall schweigt
  Im Mischgebiet gelten tags 60 und nachts 45 dB(A); nachts darf kein Messwert über 65 dB(A) liegen.

  Grundlage:
    Angenommen eine Prüfung nach "AVV Baulärm"
    Und ein Immissionsort im Gebiet "MI"

  Regel: Ohne Angabe könnten Töne 5 dB und Impulse 6 dB ausmachen

    Szenariogrundriss: Messwerte von <Pegel> dB(A)
      Angenommen eine Maschine "Säge" mit den Messwerten <Pegel> dB(A)
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Töne"
      Angenommen sie hat einen Lästigkeitszuschlag von 0 dB
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Pegel | Vorbehalt |
        | 55    | keinen    |
        | 56    | einen     |

    Szenario: Ein Wirkpegel enthält die Töne schon
      Angenommen eine Maschine "Säge" mit einem Wirkpegel von 60 dB(A)
      Dann gibt es keinen Vorbehalt

    Szenariogrundriss: Eine Schallleistung von <Pegel> dB(A) ist in 10 m um 28 dB leiser
      Angenommen eine Maschine "Bagger" mit einer Schallleistung von <Pegel> dB(A)
      Und sie steht 10 m vom Immissionsort entfernt
      Und sie hat einen Lästigkeitszuschlag von 0 dB
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Impulse"

      Beispiele:
        | Pegel | Vorbehalt |
        | 82    | keinen    |
        | 83    | einen     |

    Szenariogrundriss: Zusammen sind es 11 dB, bei einer Schallleistung von <Pegel> dB(A)
      Angenommen eine Maschine "Meißel" mit einer Schallleistung von <Pegel> dB(A)
      Und sie steht 10 m vom Immissionsort entfernt
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Impulse"

      Beispiele:
        | Pegel | Vorbehalt |
        | 77    | keinen    |
        | 78    | einen     |

    Szenario: Der Entwurf erlaubt keinen höheren Zuschlag als den gerechneten
      Angenommen eine Maschine "Säge" mit den Messwerten 50 dB(A)
      Und sie hat einen Lästigkeitszuschlag von 8 dB
      Dann nennt der Entwurf der Nebenbestimmungen "höchstens 5 dB Lästigkeitszuschlag"

  Regel: Takte, die mehr als 6 dB unter der lautesten Minute liegen, könnten Pausen sein

    Szenariogrundriss: Eine Minute <Laut> dB(A), neun Minuten <Leise> dB(A)
      Angenommen eine Quelle "Hammer"
      Und sie arbeitet tags 12 Stunden
      Und sie arbeitet nachts 0 Stunden
      Und sie hat einen Lästigkeitszuschlag von 0 dB
      Und für die Quelle zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 10:01 <Laut> dB(A) mit Spitzen von <Laut> dB(A)
      Und es zeigt vom 02.03.2026 10:01 bis zum 02.03.2026 10:10 <Leise> dB(A) mit Spitzen von <Leise> dB(A)
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Pausen"

      Beispiele:
        | Laut | Leise | Vorbehalt |
        | 61   | 54    | einen     |
        | 61   | 55    | keinen    |
        | 60   | 40    | keinen    |

    Szenario: Die lauteste Minute hat 62,58 dB(A); mit einem dreizehnten Takt wären es 62,30 dB(A)
      Angenommen eine Quelle "Hammer"
      Und sie arbeitet tags 12 Stunden
      Und sie arbeitet nachts 0 Stunden
      Und sie hat einen Lästigkeitszuschlag von 0 dB
      Und für die Quelle zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 10:01 56 dB(A) mit Spitzen von 61 dB(A)
      Und es zeigt vom 02.03.2026 10:01 bis zum 02.03.2026 10:10 56 dB(A) mit Spitzen von 56 dB(A)
      Und in der Zeile vom 02.03.2026 10:00 steht als Spitze "69"
      Dann gibt es einen Vorbehalt mit "Pausen"

  Regel: Ein Pegel ohne Abstände könnte an einem anderen Ort 6 dB höher sein

    Szenariogrundriss: Ein Wirkpegel von <Pegel> dB(A)
      Angenommen eine Maschine "Bagger" mit einem Wirkpegel von <Pegel> dB(A)
      Dann gibt es keinen Vorbehalt
      Angenommen ein Immissionsort im Gebiet "MI"
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Ohne Abstände"

      Beispiele:
        | Pegel | Vorbehalt |
        | 54    | keinen    |
        | 55    | einen     |

  Regel: Eine unbekannte Nachtspitze könnte 20 dB über dem Wirkpegel und 30 dB über einem angegebenen Pegel liegen

    Szenariogrundriss: Ein Wirkpegel von <Pegel> dB(A) für eine Stunde
      Angenommen eine Maschine "Ramme" mit einem Wirkpegel von <Pegel> dB(A)
      Und sie arbeitet nachts 1 Stunde
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es für die Spitze nachts keine Prüfung
      Und gibt es <Vorbehalt> Vorbehalt mit "über dem Wirkpegel"

      Beispiele:
        | Pegel | Vorbehalt |
        | 45    | keinen    |
        | 46    | einen     |

    Szenariogrundriss: Eine angegebene Spitze von <Spitze> dB(A) zählt nur, wenn sie den Wirkpegel erreicht
      Angenommen eine Maschine "Ramme" mit einem Wirkpegel von 50 dB(A)
      Und sie arbeitet nachts 1 Stunde
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann gibt es <Vorbehalt> Vorbehalt mit "über dem Wirkpegel"

      Beispiele:
        | Spitze | Vorbehalt |
        | 50     | keinen    |
        | 49     | einen     |

    Szenariogrundriss: Ein Beurteilungspegel von <Pegel> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "über dem Beurteilungspegel"
      Angenommen ein Spitzenpegel von 60 dB(A) nachts
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Pegel | Vorbehalt |
        | 35    | keinen    |
        | 36    | einen     |

  Regel: Eine höchste Schallleistung unter 60 dB(A) ist unwahrscheinlich

    Szenariogrundriss: <Leistung> dB(A)
      Angenommen eine Maschine "Pumpe" mit einem Emissionspegel von 40 dB(A)
      Und sie steht 10 m vom Immissionsort entfernt
      Und sie hat eine höchste Schallleistung von <Leistung> dB(A)
      Dann gibt es <Vorbehalt> Vorbehalt mit "Ist das ein Schalldruckpegel"

      Beispiele:
        | Leistung | Vorbehalt |
        | 60       | keinen    |
        | 59,9     | einen     |
