# language: de
Funktionalität: Wo eine Quelle steht
  Im allgemeinen Wohngebiet gelten nachts 40 dB(A). Überschlägig kommen von einer frei stehenden Quelle in 10 m Abstand
  28 dB weniger an, in 100 m 48 dB. Nach ISO 9613-2 sind es in 20 m über hartem Boden 37,02 + 0,04 − 3 = 34,06 dB.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Eine Wand bringt 3 dB und eine Ecke 6 dB, in jedem Verfahren

    Szenariogrundriss: Die Quelle steht <Aufstellung>, gerechnet wird nach „<Verfahren>“
      Angenommen gerechnet wird nach "<Verfahren>"
      Und der Bodenfaktor ist 0
      Und er liegt bei 20 m Ost und 0 m Nord in 2 m Höhe
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von 74 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und sie steht <Aufstellung>
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Verfahren    | Aufstellung   | Pegel |
        | überschlägig | frei          | 39,98 |
        | überschlägig | an einer Wand | 42,98 |
        | überschlägig | in einer Ecke | 45,98 |
        | ISO 9613-2   | frei          | 39,94 |
        | ISO 9613-2   | an einer Wand | 42,94 |
        | ISO 9613-2   | in einer Ecke | 45,94 |

    Szenariogrundriss: Eine Wand bis 3 m ist in der Aufstellung enthalten und spiegelt nicht noch einmal (<Abstand> m)
      Angenommen er liegt bei 10 m Ost und 0 m Nord in 2 m Höhe
      Und eine 8 m hohe Wand entlang (-<Abstand>; -20) (-<Abstand>; 20)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von 68 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und sie steht an einer Wand
      Dann beträgt der Pegel nachts <Pegel> dB(A)

      Beispiele:
        | Abstand | Pegel |
        | 3       | 43    |
        | 3,1     | 44,16 |

  Regel: Ein Bauteil bis 1 m vor einer Gebäudeseite strahlt in den Halbraum

    Grundlage:
      Angenommen der Bodenfaktor ist 0
      Und ein 8 m hohes Gebäude auf (-10; -10) (0; -10) (0; 10) (-10; 10)
      Und ein Bauteil "Tor" von 10 m² mit 20 dB Schalldämmung vor einem Innenpegel von 88 dB(A)
      Und sie hat weder Töne noch Impulse

    Szenariogrundriss: Nach ISO 9613-2 kommen zu 88 − 20 − 4 + 10 = 74 dB(A) noch 3 dB (<Tor> m)
      Angenommen gerechnet wird nach "ISO 9613-2"
      Und sie steht bei <Tor> m Ost und 0 m Nord in 2 m Höhe
      Und er liegt bei <Ort> m Ost und 0 m Nord in 2 m Höhe
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und gibt es <Annahme> Annahme mit "liegt in einer Gebäudeseite"

      Beispiele:
        | Tor | Ort  | Pegel | Annahme |
        | 1   | 21   | 42,94 | eine    |
        | 1,1 | 21,1 | 39,94 | keine   |

    Szenario: Die eigene Gebäudeseite reflektiert es nicht noch einmal
      Angenommen gerechnet wird nach "ISO 9613-2"
      Und das Hindernis hat den Absorptionsgrad 0,2
      Und sie steht bei 1 m Ost und 0 m Nord in 2 m Höhe
      Und er liegt bei 21 m Ost und 0 m Nord in 2 m Höhe
      Dann beträgt der Pegel nachts 42,94 dB(A)

    Szenariogrundriss: Über der Oberkante könnte es in einem Giebel liegen (<Tor> m)
      Angenommen gerechnet wird nach "ISO 9613-2"
      Und sie steht bei <Tor> m Ost und 0 m Nord in 8,2 m Höhe
      Und er liegt bei <Ort> m Ost und 0 m Nord in 8,2 m Höhe
      Dann beträgt der Pegel nachts 39,94 dB(A)
      Und gibt es <Vorbehalt> Vorbehalt mit "Eine Wand dahinter"

      Beispiele:
        | Tor | Ort  | Vorbehalt |
        | 1   | 21   | einen     |
        | 1,1 | 21,1 | keinen    |

    Szenario: Überschlägig bleibt es beim Halbraum über dem Boden, mit der Wand als Vorbehalt
      Angenommen sie steht bei 1 m Ost und 0 m Nord in 2 m Höhe
      Und er liegt bei 21 m Ost und 0 m Nord in 2 m Höhe
      Dann beträgt der Pegel nachts 39,98 dB(A)
      Und gibt es einen Vorbehalt mit "Eine Wand dahinter"

  Regel: Wo nur 500 Hz zählen, könnte eine Wand von einem Spektrum 3 dB mehr zurückwerfen

    Szenariogrundriss: Bei 63 Hz schluckt sie <Tief>, und es kommen <Pegel> − 26,2 − 28 dB(A) direkt an
      Angenommen eine 8 m hohe Wand entlang (-5; -20) (-5; 20)
      Und das Hindernis hat von 63 Hz aufwärts die Absorptionsgrade <Tief>; 1; 1; 1; 1; 1; 1; 1
      Und eine Quelle "Trafo"
      Und sie hat von 63 Hz aufwärts die Oktavpegel <Pegel>; 0; 0; 0; 0; 0; 0; 0 dB
      Und sie hat weder Töne noch Impulse
      Und sie steht frei
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und er liegt bei 10 m Ost und 0 m Nord in 2 m Höhe
      Dann gibt es <Vorbehalt> Vorbehalt mit "nur der Wert bei 500"

      Beispiele:
        | Tief | Pegel | Vorbehalt |
        | 0,05 | 92    | einen     |
        | 0,05 | 91    | keinen    |
        | 1    | 92    | keinen    |

  Regel: Ohne die Lage der Quelle könnte eine reflektierende Wand 3 dB bringen

    Szenariogrundriss: Der Fall nennt nur den Abstand (<Leistung> dB(A))
      Angenommen eine 8 m hohe Wand entlang (-5; -20) (-5; 20)
      Und das Hindernis hat den Absorptionsgrad 0,2
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht 10 m vom Immissionsort entfernt
      Und sie hat weder Töne noch Impulse
      Und ihre Schallleistung hat keine Spitzen
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "Koordinaten statt des Abstands"
      Angenommen sie steht frei
      Dann lautet das Ergebnis nachts "erfüllt"

      Beispiele:
        | Leistung | Ergebnis | Rückfrage |
        | 65,4     | erfüllt  | keine     |
        | 65,5     | offen    | eine      |

  Regel: Liegt die Quelle nach ihren Koordinaten näher als angegeben, muss auch das bestehen

    Szenariogrundriss: Angegeben sind 100 m, die Koordinaten ergeben 10 m (<Leistung> dB(A))
      Angenommen er liegt bei 10 m Ost und 0 m Nord in 2 m Höhe
      Und eine Quelle "Wärmepumpe" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2 m Höhe
      Und sie steht 100 m vom Immissionsort entfernt
      Und sie hat weder Töne noch Impulse
      Und ihre Schallleistung hat keine Spitzen
      Und sie steht frei
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Rückfrage> Rückfrage mit "der Abstand oder die Koordinaten"

      Beispiele:
        | Leistung | Ergebnis | Rückfrage |
        | 68,4     | erfüllt  | keine     |
        | 68,5     | offen    | eine      |

  Regel: Bis zum Zehnfachen der Höhen von Quelle und Ort gibt es keine meteorologische Korrektur

    Szenariogrundriss: In 100 m Abstand zählen angegebene 2 dB erst, wenn beide niedriger als 5 m liegen (<Höhe> m)
      Angenommen er liegt bei 100 m Ost und 0 m Nord in <Höhe> m Höhe
      Und eine Quelle "Lüfter" mit einer Schallleistung von 90 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in <Höhe> m Höhe
      Und sie hat eine meteorologische Korrektur von 2 dB
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und gibt es <Hinweis> Hinweis mit "auf so kurzem Weg"

      Beispiele:
        | Höhe | Pegel | Hinweis |
        | 5    | 42    | einen   |
        | 4,9  | 40    | keinen  |

    Szenario: Im Gebäude zählt sie nie
      Angenommen er liegt im Gebäude
      Und eine Quelle "Pumpe" mit 26 dB(A) am Immissionsort
      Und sie hat eine meteorologische Korrektur von 2 dB
      Dann beträgt der Pegel nachts 26 dB(A)

  Regel: Eine größere Korrektur, als ein Standortfaktor von 5 dB ergibt, steht unter Vorbehalt

    Szenariogrundriss: Bei 100 m Abstand und zusammen 5 m Höhe sind das 2,5 dB, nicht 3 dB (<Leistung> dB(A))
      Angenommen er liegt bei 100 m Ost und 0 m Nord in 2,5 m Höhe
      Und eine Quelle "Lüfter" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 2,5 m Höhe
      Und sie hat eine meteorologische Korrektur von 3 dB
      Und sie hat weder Töne noch Impulse
      Und ihre Schallleistung hat keine Spitzen
      Und sie steht frei
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "meteorologische Korrektur"

      Beispiele:
        | Leistung | Vorbehalt |
        | 90,9     | keinen    |
        | 91       | einen     |

    Szenariogrundriss: Ohne Höhen zählen zusammen 10 m, bei 200 m Abstand also wieder 2,5 dB (<Leistung> dB(A))
      Angenommen eine Quelle "Lüfter" mit einer Schallleistung von <Leistung> dB(A)
      Und sie steht 200 m vom Immissionsort entfernt
      Und sie hat eine meteorologische Korrektur von 3 dB
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "meteorologische Korrektur"

      Beispiele:
        | Leistung | Vorbehalt |
        | 97       | keinen    |
        | 97,1     | einen     |

  Regel: Von einer Messung geht die meteorologische Korrektur nur im Freien ab

    Szenariogrundriss: Angegeben sind <Korrektur> dB
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 30 dB(A)
      Und vom gemessenen Pegel gehen <Korrektur> dB für das Wetter ab
      Dann gibt es <Annahme> Annahme mit "als meteorologische Korrektur abgezogen"
      Angenommen er liegt im Gebäude
      Dann gibt es <Hinweis> Hinweis mit "Wetter im Gebäude nicht wirkt"

      Beispiele:
        | Korrektur | Annahme | Hinweis |
        | 0         | keine   | keinen  |
        | 1         | eine    | einen   |
