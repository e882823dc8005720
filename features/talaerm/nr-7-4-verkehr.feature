# language: de
Funktionalität: TA Lärm Nr. 7.4 – Verkehrsgeräusche

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und keine Vorbelastung
    Und eine Quelle "Lüfter" mit 40 dB(A) am Immissionsort

  Regel: Abs. 1 – Betriebsverkehr zählt zur Anlage, anderer Verkehr auf dem Grundstück zur Vorbelastung

    Szenariogrundriss: Die Art des Verkehrs bestimmt, zu welcher Belastung er zählt (<Art>)
      Angenommen eine Quelle "Lkw" mit 40 dB(A) am Immissionsort
      Und sie ist Verkehr der Art "<Art>"
      Dann beträgt der Pegel nachts <Anlage> dB(A)
      Und beträgt die Gesamtbelastung nachts <Summe> dB(A)
      Und nennt die Herleitung nachts "Nr. 7.4 Abs. 1"

      Beispiele:
        | Art                | Anlage | Summe |
        | Betriebsgrundstück | 43,01  | 43,01 |
        | Ein-/Ausfahrt      | 43,01  | 43,01 |
        | betriebsfremd      | 40     | 43,01 |
        | öffentlich         | 40     | 40    |

    Szenario: Betriebsfremder Verkehr mit unbekanntem Pegel lässt die Prüfung offen
      Angenommen eine Quelle "Lkw"
      Und sie ist Verkehr der Art "betriebsfremd"
      Dann lautet das Ergebnis nachts "offen"

  Regel: Abs. 1 Satz 3 – Eine Quelle auf öffentlicher Fläche ersetzt die Prüfung nach Abs. 2 nicht

    Szenario: Bis der Fall den Verkehrslärm nennt, weist das Ergebnis auf die fehlende Prüfung hin
      Angenommen eine Quelle "Lkw" mit 40 dB(A) am Immissionsort
      Und sie ist Verkehr der Art "öffentlich"
      Dann gibt es einen Hinweis mit "hier nicht geprüft"
      Angenommen der Verkehrslärm beträgt tags mit der Anlage 50 dB(A)
      Dann gibt es keinen Hinweis mit "hier nicht geprüft"

  Regel: Abs. 2 – Zu mindern ist Verkehr, der um 3 dB lauter wird, unvermischt ist und den Grenzwert überschreitet

    Grundlage:
      Angenommen die Straße liegt dort 500 m vom Betrieb entfernt
      Und der Verkehr hat sich dort nicht mit dem übrigen vermischt

    Szenariogrundriss: Erhöhung und Pegel werden aufgerundet (von <vorher> auf <nachher> dB(A))
      Angenommen der Verkehrslärm steigt nachts durch die Anlage von <vorher> dB(A) auf <nachher> dB(A)
      Dann lautet das Ergebnis für den Verkehr nachts "<Ergebnis>" nach "Nr. 7.4 Abs. 2"
      Und beträgt der Pegel nachts 40 dB(A)
      Und gibt es für den Verkehr tags keine Prüfung

      Beispiele:
        | vorher | nachher | Ergebnis |
        | 55     | 57      | erfüllt  |
        | 55     | 57,1    | Ermessen |
        | 45     | 54      | erfüllt  |
        | 45     | 54,1    | Ermessen |

    Szenariogrundriss: Jenseits von 500 m und nach einer Vermischung sind keine Maßnahmen verlangt
      Angenommen der Verkehrslärm steigt nachts durch die Anlage von 52 dB(A) auf 58 dB(A)
      Und <Umstand>
      Dann lautet das Ergebnis für den Verkehr nachts "<Ergebnis>"

      Beispiele:
        | Umstand                                             | Ergebnis        |
        | die Straße liegt dort 501 m vom Betrieb entfernt    | nicht anwendbar |
        | der Verkehr hat sich dort mit dem übrigen vermischt | erfüllt         |

    Szenario: Die Maßnahmen der Behörde werden zur Auflage
      Angenommen der Verkehrslärm steigt nachts durch die Anlage von 52 dB(A) auf 58 dB(A)
      Und die Behörde verlangt für den Verkehr "Abfahrt nur nach Norden"
      Dann lautet das Ergebnis für den Verkehr nachts "bedingt erfüllt"
      Und gibt es eine Auflage mit "Abfahrt nur nach Norden"

    Szenario: Maßstab ist der Grenzwert der 16. BImSchV für dieselbe Zeit, nicht der Richtwert der TA Lärm
      Angenommen der Verkehrslärm steigt nachts durch die Anlage von 52 dB(A) auf 58 dB(A)
      Dann nennt die Begründung für den Verkehr nachts "über den Grenzwert von 54 dB(A)"

  Regel: Abs. 2 – In Industrie- und Gewerbegebieten wird der Verkehr nicht beurteilt; was fehlt, wird erfragt

    Szenariogrundriss: Entfernung und Vermischung werden nur in den erfassten Gebieten erfragt (<Gebiet>)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und der Verkehrslärm steigt tags durch die Anlage von 60 dB(A) auf 72 dB(A)
      Dann lautet das Ergebnis für "IO 2" für den Verkehr tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "vom Betriebsgrundstück entfernt"
      Und gibt es <Frage> Rückfrage mit "vermischt"
      Und gibt es <Annahme> Annahme mit "Buchst. g"

      Beispiele:
        | Gebiet      | Ergebnis        | Frage | Annahme |
        | GI          | nicht anwendbar | keine | keine   |
        | GE          | nicht anwendbar | keine | keine   |
        | MU          | offen           | eine  | keine   |
        | Schule      | offen           | eine  | keine   |
        | Krankenhaus | offen           | eine  | eine    |

    Szenario: Ein Ort ohne Gebiet der Nr. 6.1 ist erst zuzuordnen, auch wenn die 16. BImSchV einen Grenzwert nennt
      Angenommen ein Immissionsort im Gebiet "Schule"
      Und der Verkehrslärm steigt tags durch die Anlage von 60 dB(A) auf 72 dB(A)
      Und die Straße liegt dort 100 m vom Betrieb entfernt
      Und der Verkehr hat sich dort nicht mit dem übrigen vermischt
      Dann lautet das Ergebnis für "IO 2" für den Verkehr tags "offen" nach "Nr. 7.4 Abs. 2"
      Angenommen die Behörde schützt ihn wie "WA"
      Dann lautet das Ergebnis für "IO 2" für den Verkehr tags "Ermessen"

  Regel: Abs. 3 und 4 – Gerechnet wird nach den Richtlinien von 1990

    Szenario: Der Pegel einer Straße folgt aus den RLS-90
      Angenommen eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Dann beträgt der Pegel für den Verkehr tags 63,54 dB(A)
      Und nennt die Herleitung für den Verkehr tags "Nr. 7.4 Abs. 3"

    Szenario: Der Pegel eines Gleises folgt aus der Schall 03, ohne Schienenbonus
      Angenommen ein Gleis auf "Holzschwellen"
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und darauf fahren tags 16 und nachts 0 Züge der Art "Güterzug nah"
      Dann beträgt der Pegel für den Verkehr tags 59,79 dB(A)
      Und gibt es eine Annahme mit "kein Schienenbonus"

    Szenario: Auch mit Koordinaten gilt für ein Gleis die Schall 03 von 1990
      Angenommen ein Gleis auf "Holzschwellen" entlang (-500; 0) (500; 0)
      Und er liegt bei 0 m Ost und 25 m Nord in 4 m Höhe
      Und darauf fahren tags 16 und nachts 0 Züge der Art "Güterzug nah"
      Dann beträgt der Pegel für den Verkehr tags 59,79 dB(A)
      Angenommen darauf fahren tags 16 und nachts 0 Züge mit 100 km/h aus "20 × 10-Z5"
      Dann lautet das Ergebnis für den Verkehr tags "offen"
      Und gibt es eine Rückfrage mit "weil hier das Verfahren von 1990 gilt"

  Regel: Abs. 2 – Was ungeprüft oder nur angenommen ist, steht neben dem Ergebnis

    Szenario: Öffentlicher Verkehr ohne Verkehrslärm am Ort
      Angenommen eine Quelle "Lkw" mit 40 dB(A) am Immissionsort
      Und sie ist Verkehr der Art "öffentlich"
      Dann gibt es einen Vorbehalt mit "keinen Verkehrslärm"
      Angenommen der Verkehrslärm beträgt tags mit der Anlage 50 dB(A)
      Dann gibt es keinen Vorbehalt mit "keinen Verkehrslärm"

    Szenariogrundriss: Die zusätzlichen Fahrten könnten Lkw sein: <DTV> statt 8000 Kfz
      Angenommen die Straße liegt dort 100 m vom Betrieb entfernt
      Und der Verkehr hat sich dort nicht mit dem übrigen vermischt
      Und bisher eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und sie ist eine "Gemeindestraße" mit 8000 Kfz am Tag
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und sie ist eine "Gemeindestraße" mit <DTV> Kfz am Tag
      Dann lautet das Ergebnis für den Verkehr tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "zu 100 % Lkw"

      Beispiele:
        | DTV  | Vorbehalt |
        | 8100 | keinen    |
        | 9000 | einen     |

    Szenariogrundriss: Ein Gewerbegebiet mit dem Grenzwert eines Wohngebiets: <Pegel> dB(A)
      Angenommen ein Immissionsort im Gebiet "GE"
      Und vor Verkehrslärm schützt ihn die Behörde wie "WA"
      Und der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf <Pegel> dB(A)
      Dann gibt es <Vorbehalt> Vorbehalt mit "dem Ort zuordnet"

      Beispiele:
        | Pegel | Vorbehalt |
        | 59    | keinen    |
        | 59,1  | einen     |

    Szenariogrundriss: Maßnahmen bei <Pegel> dB(A)
      Angenommen die Straße liegt dort 100 m vom Betrieb entfernt
      Und der Verkehr hat sich dort nicht mit dem übrigen vermischt
      Und der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf <Pegel> dB(A)
      Und die Behörde verlangt für den Verkehr "Abfahrt nur nach Norden"
      Dann gibt es <Hinweis> Hinweis mit "keine Auflage"

      Beispiele:
        | Pegel | Hinweis |
        | 64    | einen   |
        | 64,1  | keinen  |

  Regel: Maßnahmen sind nur dort eine Auflage, wo der Verkehr sie verlangt

    Szenario: Auf den Lärm der Anlage und auf andere Orte kommt es dabei nicht an
      Angenommen eine Quelle "Presse" mit 70 dB(A) am Immissionsort
      Und der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf 55 dB(A)
      Und die Behörde verlangt für den Verkehr "Zufahrt nur von Norden"
      Und ein Immissionsort im Gebiet "WA"
      Und der Verkehrslärm steigt tags durch die Anlage von 55 dB(A) auf 65 dB(A)
      Dann gibt es einen Hinweis mit "hier nicht verlangt"
