# language: de
Funktionalität: Der Wert aus einem Bescheid
  Alle Fälle spielen im allgemeinen Wohngebiet. Der Richtwert ist nachts 40 dB(A), der Bescheid erlaubt 35 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und der Bescheid erlaubt dort 35 dB(A) nachts

  Regel: Der Bescheid bindet den Beurteilungspegel der Anlage allein

    Szenariogrundriss: Verglichen wird gerundet, neben der Prüfung des Richtwerts (<Pegel> dB(A))
      Angenommen keine Vorbelastung
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für den Bescheid nachts "<Ergebnis>" nach "Bescheid"
      Und beträgt der Richtwert für den Bescheid nachts 35 dB(A)
      Und lautet das Ergebnis nachts "erfüllt"
      Und lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 35,4  | erfüllt       |
        | 35,5  | nicht erfüllt |

    Szenario: Die Vorbelastung zählt nicht mit
      Angenommen ein Beurteilungspegel von 35 dB(A) nachts
      Und eine Vorbelastung von 45 dB(A) nachts
      Dann lautet das Ergebnis für den Bescheid nachts "erfüllt"

    Szenario: Für Spitzen und für eine Zeit, die er nicht nennt, bleibt es bei der Vorschrift
      Angenommen ein Beurteilungspegel von 30 dB(A) nachts
      Und ein Beurteilungspegel von 45 dB(A) tags
      Und ein Spitzenpegel von 60 dB(A) nachts
      Dann beträgt der Richtwert für die Spitze nachts 60 dB(A)
      Und gibt es für den Bescheid tags keine Prüfung

    Szenario: Ein großzügiger Bescheid hebt den Richtwert nicht an
      Angenommen der Bescheid erlaubt dort 45 dB(A) nachts
      Und ein Beurteilungspegel von 43 dB(A) nachts
      Dann lautet das Ergebnis für den Bescheid nachts "erfüllt"
      Und lautet das Ergebnis nachts "nicht erfüllt"

    Szenario: Auch eine unvermeidbare Überschreitung verletzt den Bescheid
      Angenommen die Anlage ist nicht genehmigungsbedürftig
      Und die Geräusche sind nach dem Stand der Technik unvermeidbar
      Und ein Beurteilungspegel von 42 dB(A) nachts
      Dann lautet das Ergebnis nachts "Ermessen" nach "Nr. 4.3"
      Und lautet das Ergebnis für den Bescheid nachts "nicht erfüllt"

  Regel: Was dem Beurteilungspegel fehlt, fehlt auch dem Vergleich mit dem Bescheid

    Szenariogrundriss: Neben einer Quelle ohne Pegel steht nur eine Überschreitung fest (<Pegel> dB(A))
      Angenommen eine Quelle "Lüfter" mit <Pegel> dB(A) am Immissionsort
      Und eine Quelle "Presse"
      Dann lautet das Ergebnis für den Bescheid nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 35    | offen         |
        | 36    | nicht erfüllt |

    Szenario: Eine Aufzeichnung, die in der Nacht für Stunden ausfällt, belegt die Einhaltung nicht
      Angenommen keine Vorbelastung
      Und dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 06:00 bis zum 03.03.2026 06:00 35 dB(A)
      Dann lautet das Ergebnis für den Bescheid nachts "erfüllt"
      Angenommen es fällt vom 02.03.2026 23:00 bis zum 03.03.2026 05:00 aus
      Dann lautet das Ergebnis für den Bescheid nachts "offen"

    Szenario: Fehlen 6 Minuten, könnten sie so laut gewesen sein wie die lauteste: 36,9 statt 32,2 dB(A)
      Angenommen keine Vorbelastung
      Und dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und es zeigt vom 02.03.2026 23:05 bis zum 02.03.2026 23:06 46 dB(A)
      Dann lautet das Ergebnis für den Bescheid nachts "erfüllt"
      Angenommen es fällt vom 03.03.2026 02:00 bis zum 03.03.2026 02:06 aus
      Dann lautet das Ergebnis für den Bescheid nachts "offen"
      Und lautet das Ergebnis nachts "erfüllt"

  Regel: Der Messabschlag gilt auch gegenüber dem Bescheid

    Szenariogrundriss: <Pegel> dB(A) aus einer <Ermittlung> zur Überwachung
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer <Ermittlung>
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für den Bescheid nachts "<Ergebnis>"
      Und gibt es <Annahme> Annahme mit "auch gegenüber dem Bescheid"

      Beispiele:
        | Ermittlung | Pegel | Ergebnis      | Annahme |
        | Messung    | 38    | erfüllt       | eine    |
        | Messung    | 39    | nicht erfüllt | eine    |
        | Prognose   | 36    | nicht erfüllt | keine   |

  Regel: Ob ein seltenes Ereignis den Bescheid überschreiten darf, entscheidet die Behörde

    Grundlage:
      Angenommen keine Vorbelastung

    Szenariogrundriss: Bis dahin steht eine Überschreitung im Ermessen (<Pegel> dB(A))
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für den Bescheid beim seltenen Ereignis nachts "<Ergebnis>"
      Angenommen das Ereignis findet an 2 Tagen im Jahr statt
      Dann lautet das Ergebnis für den Bescheid beim seltenen Ereignis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis |
        | 35    | erfüllt  |
        | 36    | Ermessen |

    Szenariogrundriss: Danach folgt ihr das Ergebnis (<Pegel> dB(A), <Entscheidung>)
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Und die Behörde hat das Ereignis <Entscheidung>
      Dann lautet das Ergebnis für den Bescheid beim seltenen Ereignis nachts "<Ergebnis>"
      Und gibt es <Auflage> Auflage mit "gelten die Werte des Bescheids"

      Beispiele:
        | Pegel | Entscheidung     | Ergebnis        | Auflage |
        | 35    | zugelassen       | erfüllt         | keine   |
        | 36    | zugelassen       | bedingt erfüllt | eine    |
        | 35    | nicht zugelassen | erfüllt         | keine   |
        | 36    | nicht zugelassen | nicht erfüllt   | keine   |
