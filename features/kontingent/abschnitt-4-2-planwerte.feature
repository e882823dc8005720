# language: de
Funktionalität: DIN 45691 Abschnitt 4.2 – Planwerte

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und der Plan setzt nachts als Emissionskontingent 58 dB fest
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)

  Regel: Ohne Vorbelastung ist der Planwert der Gesamt-Immissionswert

    Szenario: Fehlt die Angabe, ist das eine Annahme
      Dann beträgt der Richtwert für den Planwert nachts 40 dB(A)
      Und gibt es eine Annahme mit "keine Vorbelastung"
      Angenommen keine Vorbelastung
      Dann beträgt der Richtwert für den Planwert nachts 40 dB(A)
      Und gibt es keine Annahme mit "keine Vorbelastung"

    Szenario: Die Angabe für einen Immissionsort gilt nicht für den anderen
      Angenommen keine Vorbelastung
      Und ein Immissionsort im Gebiet "WA" bei (50; 300)
      Dann beträgt der Richtwert für "IO 2" für den Planwert nachts 40 dB(A)
      Und gibt es eine Annahme mit "keine Vorbelastung"

  Regel: Gl. 1 – Die Vorbelastung wird energetisch abgezogen, der Rest auf ganze dB gerundet

    Szenariogrundriss: <Vorbelastung> dB(A) lassen <Rest> dB(A) übrig
      Angenommen eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann beträgt der Richtwert für den Planwert nachts <Planwert> dB(A)
      Und lautet das Ergebnis für den Planwert nachts "<Ergebnis>"
      Und nennt die Herleitung für den Planwert nachts "Gl. 1"

      Beispiele:
        | Vorbelastung | Rest   | Planwert | Ergebnis      |
        | 30,3         | 39,508 | 40       | erfüllt       |
        | 30,4         | 39,496 | 39       | nicht erfüllt |
        | 37           | 36,979 | 37       | nicht erfüllt |
        | 39,9         | 23,572 | 24       | nicht erfüllt |

    Szenariogrundriss: <Vorbelastung> dB(A) lassen nichts übrig
      Angenommen eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis für den Planwert nachts "nicht erfüllt" nach "4.2"
      Und nennt die Begründung für den Planwert nachts "kein Planwert"

      Beispiele:
        | Vorbelastung |
        | 40           |
        | 47           |

    Szenariogrundriss: Dass kein Planwert bleibt, zeigt sich auch ohne die Lage des Orts (<Vorbelastung> dB(A))
      Angenommen ein Immissionsort im Gebiet "WA"
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis für "IO 2" für den Planwert nachts "offen"
      Und gibt es <Hinweis> Hinweis mit "kein Planwert"

      Beispiele:
        | Vorbelastung | Hinweis |
        | 39,9         | keinen  |
        | 40           | einen   |
