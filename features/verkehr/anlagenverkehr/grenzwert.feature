# language: de
Funktionalität: Der Verkehr einer Anlage wird an den Grenzwerten der 16. BImSchV gemessen

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"

  Regel: Es gilt der Grenzwert des Gebiets, sonst der nach der Zuordnung der Behörde

    Szenariogrundriss: Im Gebiet <Gebiet> gelten tags <Grenzwert> dB(A)
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und der Verkehrslärm steigt tags durch die Anlage von 40 dB(A) auf 50 dB(A)
      Dann beträgt der Richtwert für den Verkehr tags <Grenzwert> dB(A)

      Beispiele:
        | Gebiet       | Grenzwert |
        | WA           | 59        |
        | Krankenhaus  | 57        |
        | Schule       | 57        |
        | Außenbereich | 64        |

    Szenario: Das Kurgebiet hat keinen Grenzwert
      Angenommen ein Immissionsort im Gebiet "Kurgebiet"
      Und der Verkehrslärm steigt tags durch die Anlage von 40 dB(A) auf 50 dB(A)
      Dann lautet das Ergebnis für den Verkehr tags "offen"
      Und gibt es eine Rückfrage mit "§ 2 Abs. 1 der 16. BImSchV"
      Angenommen vor Verkehrslärm schützt ihn die Behörde wie "Kurheim"
      Dann beträgt der Richtwert für den Verkehr tags 57 dB(A)

    Szenario: Die Zuordnung zu einem Gebiet, das selbst keinen Grenzwert hat, genügt nicht
      Angenommen ein Immissionsort im Gebiet "Kurgebiet"
      Und der Verkehrslärm steigt tags durch die Anlage von 40 dB(A) auf 50 dB(A)
      Und vor Verkehrslärm schützt ihn die Behörde wie "Pflegeanstalt"
      Dann lautet das Ergebnis für den Verkehr tags "offen"
      Und gibt es eine Rückfrage mit "§ 2 Abs. 1 der 16. BImSchV"

    Szenario: Der Grenzwert eines Orts ersetzt nicht die Zuordnung eines anderen
      Angenommen ein Immissionsort im Gebiet "WA"
      Und der Verkehrslärm steigt tags durch die Anlage von 40 dB(A) auf 50 dB(A)
      Und ein Immissionsort im Gebiet "Kurgebiet"
      Und der Verkehrslärm steigt tags durch die Anlage von 40 dB(A) auf 50 dB(A)
      Dann gibt es eine Rückfrage mit "der 16. BImSchV ist IO 2 zu schützen"
      Und gibt es keine Rückfrage mit "der 16. BImSchV ist IO 1 zu schützen"

    Szenario: Ein eigener Grenzwert lässt sich nicht ersetzen
      Angenommen ein Immissionsort im Gebiet "WA"
      Und der Verkehrslärm steigt tags durch die Anlage von 40 dB(A) auf 50 dB(A)
      Und vor Verkehrslärm schützt ihn die Behörde wie "MI"
      Dann beträgt der Richtwert für den Verkehr tags 59 dB(A)
      Und gibt es einen Hinweis mit "„grenzwert_wie“ ist nicht angewandt"

  Regel: Ein fehlender Pegel wird erfragt, wenn es auf ihn ankommt

    Szenariogrundriss: <Pegel> dB(A) ohne den bisherigen Pegel
      Angenommen ein Immissionsort im Gebiet "WA"
      Und der Verkehrslärm beträgt tags mit der Anlage <Pegel> dB(A)
      Dann lautet das Ergebnis für den Verkehr tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "der bisherige Pegel"

      Beispiele:
        | Pegel | Ergebnis | Frage |
        | 59    | erfüllt  | keine |
        | 59,1  | offen    | eine  |

    Szenario: Über dem Grenzwert nennt die Begründung, dass beide Pegel gebraucht werden
      Angenommen ein Immissionsort im Gebiet "WA"
      Und der Verkehrslärm beträgt tags mit der Anlage 65 dB(A)
      Dann nennt die Begründung für den Verkehr tags "mit der Anlage und ohne sie"

  Regel: Angaben, die nicht zusammenpassen, bestehen nicht

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "WA"

    Szenariogrundriss: Durch die Anlage kann der Verkehr nicht leiser werden: von 55 auf <nachher> dB(A)
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 55 dB(A) auf <nachher> dB(A)
      Dann lautet das Ergebnis für den Verkehr tags "<Ergebnis>"

      Beispiele:
        | nachher | Ergebnis |
        | 55      | erfüllt  |
        | 54,9    | offen    |

    Szenariogrundriss: Berechnet sind 63,54 dB(A), angegeben <nachher>; der bisherige Pegel ist nur angegeben
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 63 dB(A) auf <nachher> dB(A)
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und tags fahren dort 600 Kfz je Stunde mit 10 % Lkw
      Dann lautet das Ergebnis für den Verkehr tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Verkehr im bisherigen Zustand"

      Beispiele:
        | nachher | Ergebnis | Frage |
        | 63,5    | erfüllt  | keine |
        | 67      | offen    | eine  |

    Szenario: Eine Straße gibt es nur im bisherigen Zustand
      Angenommen eine Straße
      Und bisher eine Straße
      Und bisher eine Straße
      Dann wird der Fall zurückgewiesen mit "nur im bisherigen Zustand"

    Szenario: „keine“ ist keine Maßnahme
      Angenommen die Behörde verlangt für den Verkehr "keine"
      Dann wird der Fall zurückgewiesen mit "Wortlaut der Maßnahmen"

  Regel: Die strengste Zuordnung zählt

    Szenariogrundriss: <Gebiet>, geschützt wie <Schutz> und vor Verkehr wie <Verkehr>
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und die Behörde schützt ihn wie "<Schutz>"
      Und vor Verkehrslärm schützt ihn die Behörde wie "<Verkehr>"
      Und der Verkehrslärm steigt tags durch die Anlage von 40 dB(A) auf 50 dB(A)
      Dann beträgt der Richtwert für den Verkehr tags <Grenzwert> dB(A)

      Beispiele:
        | Gebiet       | Schutz | Verkehr | Grenzwert |
        | MI           | MI     | WA      | 59        |
        | MI           | WA     | MI      | 59        |
        | MI           | WA     | WR      | 59        |
        | Sondergebiet | WA     | MI      | 59        |
        | Sondergebiet | MI     | Schule  | 57        |

    Szenariogrundriss: Eine Zuordnung ohne Grenzwert verlangt den niedrigsten: <Pegel> dB(A)
      Angenommen ein Immissionsort im Gebiet "WA"
      Und <Zuordnung>
      Und der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf <Pegel> dB(A)
      Und die Straße liegt dort 100 m vom Betrieb entfernt
      Und der Verkehr hat sich dort nicht mit dem übrigen vermischt
      Dann lautet das Ergebnis für den Verkehr tags "<Ergebnis>"

      Beispiele:
        | Zuordnung                                                | Pegel | Ergebnis |
        | vor Verkehrslärm schützt ihn die Behörde wie "Kurgebiet" | 57    | erfüllt  |
        | vor Verkehrslärm schützt ihn die Behörde wie "Kurgebiet" | 57,1  | offen    |
        | vor Verkehrslärm schützt ihn die Behörde wie "GI"        | 57,1  | erfüllt  |
        | die Behörde schützt ihn wie "Pflegeanstalt"              | 57,1  | offen    |
        | vor Verkehrslärm schützt ihn die Behörde wie "MI"        | 57,1  | erfüllt  |
        | die Behörde schützt ihn wie "MI"                         | 57,1  | erfüllt  |

    Szenariogrundriss: Ein Kleingarten, geschützt wie <Schutz>
      Angenommen ein Immissionsort im Gebiet "Kleingarten"
      Und die Behörde schützt ihn wie "<Schutz>"
      Und der Verkehrslärm steigt tags durch die Anlage von 40 dB(A) auf 50 dB(A)
      Dann beträgt der Richtwert für den Verkehr tags <Grenzwert> dB(A)

      Beispiele:
        | Schutz      | Grenzwert |
        | WA          | 59        |
        | Kleingarten | 64        |

  Regel: Wo nachts niemand ist, gilt nur der Grenzwert des Tages

    Szenario: Ein Büro
      Angenommen ein Immissionsort im Gebiet "MI"
      Und der Verkehrslärm steigt nachts durch die Anlage von 50 dB(A) auf 60 dB(A)
      Und die Straße liegt dort 100 m vom Betrieb entfernt
      Und der Verkehr hat sich dort nicht mit dem übrigen vermischt
      Dann lautet das Ergebnis für den Verkehr nachts "Ermessen"
      Angenommen er wird nachts nicht genutzt
      Dann lautet das Ergebnis für den Verkehr nachts "nicht anwendbar"

    Szenario: Ein Kleingarten
      Angenommen ein Immissionsort im Gebiet "Kleingarten"
      Und der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf 64 dB(A)
      Und der Verkehrslärm steigt nachts durch die Anlage von 50 dB(A) auf 60 dB(A)
      Dann beträgt der Richtwert für den Verkehr tags 64 dB(A)
      Und lautet das Ergebnis für den Verkehr tags "erfüllt"
      Und lautet das Ergebnis für den Verkehr nachts "nicht anwendbar"

    Szenario: Das Wohnhaus neben einem Kleingarten behält seinen Nachtwert
      Angenommen ein Immissionsort im Gebiet "Kleingarten"
      Und der Verkehrslärm steigt nachts durch die Anlage von 40 dB(A) auf 45 dB(A)
      Und ein Immissionsort im Gebiet "WA"
      Und der Verkehrslärm steigt nachts durch die Anlage von 40 dB(A) auf 45 dB(A)
      Dann beträgt der Richtwert für "IO 2" für den Verkehr nachts 49 dB(A)

  Regel: Angaben und Vorgaben werden auch hier gegengeprüft

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "WA"
      Und die Straße liegt dort 100 m vom Betrieb entfernt
      Und der Verkehr hat sich dort nicht mit dem übrigen vermischt

    Szenariogrundriss: Berechnet sind 58,31 und 59,1 dB(A), angegeben <vorher> und <nachher>
      Angenommen bisher eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und sie ist eine "Gemeindestraße" mit 3000 Kfz am Tag
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und sie ist eine "Gemeindestraße" mit 3600 Kfz am Tag
      Und der Verkehrslärm steigt tags durch die Anlage von <vorher> dB(A) auf <nachher> dB(A)
      Dann lautet das Ergebnis für den Verkehr tags "<Ergebnis>"
      Und gibt es keine Rückfrage mit "Fehlt eine Quelle"

      Beispiele:
        | vorher | nachher | Ergebnis |
        | 60     | 62      | erfüllt  |
        | 58,3   | 62      | offen    |
        | 56     | 59,1    | offen    |

    Szenariogrundriss: Die zusätzlichen Fahrten könnten nachts stattfinden: <DTV> statt 3000 Kfz
      Angenommen bisher eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und sie ist eine "Gemeindestraße" mit 3000 Kfz am Tag
      Und eine Straße
      Und der Immissionsort liegt 25 m daneben in 4 m Höhe
      Und erlaubt sind 50 km/h auf "Gussasphalt"
      Und sie ist eine "Gemeindestraße" mit <DTV> Kfz am Tag
      Dann lautet das Ergebnis für den Verkehr nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "jede Nachtstunde"

      Beispiele:
        | DTV  | Vorbehalt |
        | 3320 | keinen    |
        | 3340 | einen     |

    Szenario: Eine Messung der Anlage macht den Verkehrspegel nicht zu einem gemessenen
      Angenommen der Verkehrslärm steigt tags durch die Anlage von 50 dB(A) auf 55 dB(A)
      Dann gibt es keine Annahme mit "Gemessen ist nur die Anlage"
      Angenommen die Pegel stammen aus einer Messung
      Dann gibt es eine Annahme mit "Gemessen ist nur die Anlage"
      Und beträgt der gewertete Pegel für den Verkehr tags 55 dB(A)
