# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 3.2.2.2 – Zahl der Messungen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und die Pegel stammen aus einer Messung
    Und ein Immissionsort im Gebiet "WA"

  Regel: Nahe am Richtwert sind drei Messungen nötig, bei großer Streuung fünf

    Szenariogrundriss: Ein angegebener Pegel von <Pegel> dB(A)
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann gibt es <Hinweis> Hinweis mit "3 unabhängige Messungen"

      Beispiele:
        | Pegel | Hinweis |
        | 51    | keinen  |
        | 52    | einen   |
        | 64    | einen   |
        | 65    | keinen  |

    Szenariogrundriss: Messungen von <Messungen> dB(A) (Gleichungen 7 und 8)
      Angenommen eine Quelle "Spiel"
      Und sie läuft werktags von 8 bis 20 Uhr
      Und ihre Messungen ergaben <Messungen> dB(A)
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <zu wenige> Hinweis mit "unabhängige Messungen"
      Und gibt es <Streuung> Hinweis mit "an 5 Terminen"

      Beispiele:
        | Messungen          | Pegel | zu wenige | Streuung |
        | 50                 | 50    | keinen    | keinen   |
        | 55; 55             | 55    | einen     | keinen   |
        | 50; 53; 56         | 53,67 | keinen    | keinen   |
        | 50; 50; 60         | 56,02 | keinen    | einen    |
        | 50; 50; 50; 50; 60 | 54,47 | keinen    | keinen   |

    Szenario: Ein gleichmäßiges Geräusch wird einmal gemessen
      Angenommen eine Quelle "Pumpe"
      Und ihre Messungen ergaben 55 dB(A)
      Und ihr Pegel schwankt bekanntermaßen kaum
      Dann gibt es keinen Hinweis mit "unabhängige Messungen"
