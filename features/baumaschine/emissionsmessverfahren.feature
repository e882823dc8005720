# language: de
Funktionalität: Emissionsmessverfahren für Baumaschinen

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"

  Regel: Anhang 1 und 2 – Von den Messwerten über den Gesamtwirkpegel zum Emissionspegel

    Grundlage:
      Angenommen eine Maschine der Art "Kompressor"
      Und sie liefert 5 m³/min

    Szenario: Sieben Punkte mit 77 dB(A) und einer mit 87 dB(A): k ist im Mittel 11
      Angenommen der Vorgang "Nennlast", gemessen an 7 Punkten mit je 70; 80 dB(A)
      Und ein weiterer Messpunkt mit 87 dB(A)
      Dann gibt es eine Rückfrage mit "Umfang der Messlinie"
      Angenommen die Messlinie ist 60 m lang
      Dann beträgt der Pegel beim Vorgang "Nennlast" 80 dB(A)

    Szenariogrundriss: Tabelle I: Die Messwerte <Messwerte> ergeben <Pegel> dB(A)
      Der Bezugspegel ist 60 dB(A). Das Mittel der Zahlen k wird auf zwei Ziffern gerundet und in der Tabelle
      aufgesucht. Bei einer Messlinie von 60 m ist nichts umzurechnen.

      Angenommen der Vorgang "Nennlast", gemessen an 8 Punkten mit je <Messwerte> dB(A)
      Und die Messlinie ist 60 m lang
      Dann beträgt der Pegel beim Vorgang "Nennlast" <Pegel> dB(A)

      Beispiele:
        | Messwerte  | Zahlen k      | Mittel | nächste Zahl | Pegel |
        | 60; 61; 63 | 1,0; 1,3; 2,0 | 1,4    | 1,3          | 61    |
        | 62; 66     | 1,6; 4,0      | 2,8    | 2,5          | 64    |
        | 63; 67     | 2,0; 5,0      | 3,5    | 3,2          | 65    |
        | 64; 68     | 2,5; 6,3      | 4,4    | 4,0          | 66    |
        | 60; 60; 65 | 1,0; 1,0; 3,2 | 1,7    | 1,6          | 62    |
        | 60; 69; 69 | 1,0; 7,9; 7,9 | 5,6    | 5,0          | 67    |

    Szenariogrundriss: Ein Emissionspegel von <Pegel> dB(A) zählt als <gerundet> dB(A)
      Angenommen der Vorgang "Nennlast" mit einem Emissionspegel von <Pegel> dB(A)
      Dann beträgt der gewertete Pegel beim Vorgang "Nennlast" <gerundet> dB(A)

      Beispiele:
        | Pegel | gerundet |
        | 78,4  | 78       |
        | 78,5  | 79       |

    Szenariogrundriss: Tabelle II: Bei einer Messlinie von <ab> bis <bis> m beträgt die Umrechnung <Betrag> dB
      Angenommen der Vorgang "Nennlast", gemessen an 8 Punkten mit je 70 dB(A)
      Und die Messlinie ist <ab> m lang
      Dann beträgt der Pegel beim Vorgang "Nennlast" <Pegel> dB(A)
      Angenommen die Messlinie ist <bis> m lang
      Dann beträgt der Pegel beim Vorgang "Nennlast" <Pegel> dB(A)

      Beispiele:
        | ab  | bis   | Betrag | Pegel |
        | 37  | 41,9  | -4     | 66    |
        | 42  | 46,9  | -3     | 67    |
        | 47  | 52,9  | -2     | 68    |
        | 53  | 58,9  | -1     | 69    |
        | 59  | 66,9  | 0      | 70    |
        | 67  | 74,9  | 1      | 71    |
        | 75  | 83,9  | 2      | 72    |
        | 84  | 93,9  | 3      | 73    |
        | 94  | 105,9 | 4      | 74    |
        | 106 | 118,9 | 5      | 75    |
        | 119 | 132,9 | 6      | 76    |
        | 133 | 148,9 | 7      | 77    |
        | 149 | 166,9 | 8      | 78    |
        | 167 | 187,9 | 9      | 79    |
        | 188 | 210,9 | 10     | 80    |
        | 211 | 236,9 | 11     | 81    |
        | 237 | 265,9 | 12     | 82    |
        | 266 | 297,9 | 13     | 83    |
        | 298 | 333,9 | 14     | 84    |
        | 334 | 373,9 | 15     | 85    |

    Szenariogrundriss: Jenseits der Tabelle II gilt ihre Formel: eine Messlinie von <Umfang> m
      Angenommen der Vorgang "Nennlast", gemessen an 8 Punkten mit je 70 dB(A)
      Und die Messlinie ist <Umfang> m lang
      Dann beträgt der Pegel beim Vorgang "Nennlast" <Pegel> dB(A)

      Beispiele:
        | Umfang | Pegel |
        | 31     | 64    |
        | 374,5  | 86    |
        | 628    | 90    |

    Szenariogrundriss: Nr. 4.2 Abs. 3: <Zuschlag> dB für Töne
      Angenommen der Vorgang "Nennlast", gemessen an 8 Punkten mit je 70 dB(A)
      Und die Messlinie ist 60 m lang
      Und an jedem Punkt kommen <Zuschlag> dB für Töne hinzu
      Dann beträgt der Pegel beim Vorgang "Nennlast" 75 dB(A)
      Und gibt es <Hinweis> Hinweis mit "gekürzt"

      Beispiele:
        | Zuschlag | Hinweis |
        | 5        | keinen  |
        | 6        | einen   |

    Szenariogrundriss: Nr. 4.1.3: In der Regel sind zehn Messwerte nötig
      Angenommen der Vorgang "Nennlast", gemessen an 8 Punkten mit je <Messwerte> dB(A)
      Dann gibt es <Hinweis> Hinweis mit "weniger als in der Regel"

      Beispiele:
        | Messwerte                              | Hinweis |
        | 70; 70; 70; 70; 70; 70; 70; 70; 70     | einen   |
        | 70; 70; 70; 70; 70; 70; 70; 70; 70; 70 | keinen  |

  Regel: Die meisten Vorschriften schließen den Lästigkeitszuschlag aus

    Szenariogrundriss: <Art>: Angegebene <Zuschlag> dB für Töne erhöhen den Pegel nicht
      Angenommen eine Maschine der Art "<Art>"
      Und der Vorgang "<Vorgang>", gemessen an 8 Punkten mit je 70 dB(A)
      Und die Messlinie ist 60 m lang
      Und an jedem Punkt kommen <Zuschlag> dB für Töne hinzu
      Dann beträgt der Pegel beim Vorgang "<Vorgang>" 70 dB(A)
      Und gibt es <Hinweis> Hinweis mit "keinen Lästigkeitszuschlag"

      Beispiele:
        | Art        | Vorgang   | Zuschlag | Hinweis |
        | Bagger     | Standlauf | 0        | keinen  |
        | Bagger     | Standlauf | 1        | einen   |
        | Betonpumpe | Betrieb   | 3        | einen   |
