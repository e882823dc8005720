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

    Szenariogrundriss: Messlinie von <Umfang> m
      Angenommen der Vorgang "Nennlast", gemessen an 8 Punkten mit je 70 dB(A)
      Und die Messlinie ist <Umfang> m lang
      Dann beträgt der Pegel beim Vorgang "Nennlast" <Pegel> dB(A)

      Beispiele:
        | Umfang | Pegel |
        | 31     | 64    |
        | 37     | 66    |
        | 58,9   | 69    |
        | 59     | 70    |
        | 66,9   | 70    |
        | 67     | 71    |
        | 373    | 85    |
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

    Szenario: Bagger
      Angenommen eine Maschine der Art "Bagger"
      Und der Vorgang "Standlauf", gemessen an 8 Punkten mit je 70 dB(A)
      Und an jedem Punkt kommen 3 dB für Töne hinzu
      Dann gibt es einen Hinweis mit "keinen Lästigkeitszuschlag"
