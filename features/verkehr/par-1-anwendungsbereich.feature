# language: de
Funktionalität: 16. BImSchV § 1 – Bau und wesentliche Änderung

  Grundlage:
    Angenommen eine Prüfung nach "16. BImSchV"

  Regel: Abs. 1 und Abs. 2 Satz 1 Nr. 1 – Neubau und Erweiterung sind immer erfasst

    Szenariogrundriss: <Vorhaben> am <Stichtag>, ohne dass der Pegel steigt
      Angenommen der Stichtag ist der <Stichtag>
      Und das Vorhaben "<Vorhaben>" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 62 dB(A) tags
      Und vor dem Eingriff waren es 62 dB(A) tags
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Vorhaben    | Stichtag   | Ergebnis        |
        | Neubau      | 20.06.1990 | nicht anwendbar |
        | Neubau      | 21.06.1990 | nicht erfüllt   |
        | Erweiterung | 21.06.1990 | nicht erfüllt   |
        | Eingriff    | 21.06.1990 | nicht anwendbar |

  Regel: Abs. 2 – Wesentlich ist eine Erhöhung um 3 dB, ab 70 dB(A) tags oder 60 dB(A) nachts jede Erhöhung

    Grundlage:
      Angenommen das Vorhaben "Eingriff" an einer "Straße"

    Szenariogrundriss: Von <vorher> auf <nachher> dB(A) <Zeit> im Gebiet <Gebiet>
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und vor dem Eingriff waren es <vorher> dB(A) <Zeit>
      Und ein Beurteilungspegel von <nachher> dB(A) <Zeit>
      Dann lautet das Ergebnis <Zeit> "<Ergebnis>"

      Beispiele:
        | Gebiet | Zeit   | vorher | nachher | Ergebnis        |
        | WA     | tags   | 60     | 62,04   | nicht anwendbar |
        | WA     | tags   | 60     | 62,1    | nicht erfüllt   |
        | WA     | tags   | 50     | 53      | erfüllt         |
        | GE     | tags   | 68,8   | 69      | nicht anwendbar |
        | GE     | tags   | 68,8   | 69,1    | nicht erfüllt   |
        | GE     | nachts | 58,8   | 59      | nicht anwendbar |
        | GE     | nachts | 58,8   | 59,1    | nicht erfüllt   |
        | MI     | tags   | 69,04  | 69,06   | nicht anwendbar |
        | GE     | tags   | 69,5   | 69,7    | nicht anwendbar |
        | MI     | tags   | 71     | 71,04   | nicht anwendbar |
        | MI     | tags   | 71     | 71,1    | nicht erfüllt   |
        | MI     | nachts | 59,1   | 59,2    | nicht erfüllt   |
        | GE     | tags   | 71     | 71,1    | nicht anwendbar |
        | GE     | tags   | 71     | 73,1    | nicht erfüllt   |

    Szenario: Wesentlich in der Nacht heißt wesentlich auch am Tag
      Angenommen ein Immissionsort im Gebiet "WA"
      Und vor dem Eingriff waren es 62 dB(A) tags
      Und ein Beurteilungspegel von 62 dB(A) tags
      Und vor dem Eingriff waren es 45 dB(A) nachts
      Und ein Beurteilungspegel von 48 dB(A) nachts
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Und nennt die Herleitung tags "nachts um 3 dB"
      Und gibt es eine Annahme mit "beide Grenzwerte"

    Szenario: Gibt es nur tags Verkehr, kommt es auf die Nacht nicht an
      Angenommen ein Immissionsort im Gebiet "WA"
      Und vor dem Eingriff waren es 59 dB(A) tags
      Und ein Beurteilungspegel von 62 dB(A) tags
      Dann lautet das Ergebnis tags "nicht erfüllt"
      Und gibt es keine Annahme mit "beide Grenzwerte"

    Szenariogrundriss: Von mehreren Gründen wird der genannt, der in Abs. 2 zuerst steht: <Grund>
      Angenommen ein Immissionsort im Gebiet "MI"
      Und vor dem Eingriff waren es <Tag vorher> dB(A) tags
      Und ein Beurteilungspegel von <Tag nachher> dB(A) tags
      Und vor dem Eingriff waren es <Nacht vorher> dB(A) nachts
      Und ein Beurteilungspegel von <Nacht nachher> dB(A) nachts
      Dann nennt die Herleitung tags "<Grund>"

      Beispiele:
        | Tag vorher | Tag nachher | Nacht vorher | Nacht nachher | Grund          |
        | 69         | 70          | 50           | 53            | nachts um 3 dB |
        | 71         | 72          | 59           | 60            | nachts von 59  |

    Szenario: Die Änderung kann an jedem Ort aus einem anderen Grund wesentlich sein
      Angenommen ein Immissionsort im Gebiet "WA"
      Und vor dem Eingriff waren es 50 dB(A) tags
      Und ein Beurteilungspegel von 53 dB(A) tags
      Und ein Immissionsort im Gebiet "MI"
      Und vor dem Eingriff waren es 71 dB(A) tags
      Und ein Beurteilungspegel von 72 dB(A) tags
      Dann lautet das Ergebnis für "IO 1" tags "erfüllt"
      Und lautet das Ergebnis für "IO 2" tags "nicht erfüllt"

    Szenario: Ist die Änderung an einem Ort wesentlich, ist damit für den anderen nichts entschieden
      Angenommen ein Immissionsort im Gebiet "WA"
      Und vor dem Eingriff waren es 50 dB(A) tags
      Und ein Beurteilungspegel von 53 dB(A) tags
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 62 dB(A) tags
      Dann lautet das Ergebnis für "IO 1" tags "erfüllt"
      Und lautet das Ergebnis für "IO 2" tags "offen" nach "§ 1 Abs. 2"
      Und gibt es eine Rückfrage mit "bisherige Pegel des Verkehrs für IO 2 tags"

    Szenario: Fehlen der neue Nachtpegel und der bisherige Tagpegel, werden beide erfragt
      Angenommen ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 62 dB(A) tags
      Und der Beurteilungspegel nachts ist unbekannt
      Dann gibt es eine Rückfrage mit "Beurteilungspegel des Verkehrs für IO 1 nachts"
      Und gibt es eine Rückfrage mit "bisherige Pegel des Verkehrs für IO 1 tags"

    Szenario: Ohne den bisherigen Nachtpegel bleibt auch der Tag offen
      Angenommen ein Immissionsort im Gebiet "WA"
      Und vor dem Eingriff waren es 62 dB(A) tags
      Und ein Beurteilungspegel von 62 dB(A) tags
      Und ein Beurteilungspegel von 52 dB(A) nachts
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "bisherige Pegel des Verkehrs für IO 1 nachts"

    Szenario: Ohne bisherige Pegel und ohne Zuordnung wird nach beidem gefragt
      Angenommen ein Immissionsort im Gebiet "SO"
      Und ein Beurteilungspegel von 62 dB(A) tags
      Und ein Beurteilungspegel von 52 dB(A) nachts
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "bisherige Pegel des Verkehrs für IO 1 tags"
      Und gibt es eine Rückfrage mit "zu schützen"

  Regel: Was der Fall außerdem nennt, bleibt nicht unbeachtet

    Szenario: Die Ausnahme für Gewerbegebiete gilt nicht für einen strenger geschützten Ort
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und ein Immissionsort im Gebiet "GE"
      Und vor dem Eingriff waren es 71 dB(A) tags
      Und ein Beurteilungspegel von 72 dB(A) tags
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es keinen Hinweis mit "unabhängig vom bisherigen"
      Angenommen die Behörde schützt ihn wie "MI"
      Dann lautet das Ergebnis tags "nicht erfüllt"

    Szenario: Bei einem Neubau zählt der bisherige Pegel nicht
      Angenommen das Vorhaben "Neubau" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und vor dem Eingriff waren es 62 dB(A) tags
      Und ein Beurteilungspegel von 62 dB(A) tags
      Dann gibt es einen Hinweis mit "unabhängig vom bisherigen"

  Regel: Abs. 2 – Auch die Zeit, zu der ein Ort nicht genutzt wird, kann die Änderung wesentlich machen

    Szenariogrundriss: Ohne den bisherigen Nachtpegel bleibt ein Vorbehalt, wenn <Pegel> dB(A) über dem Grenzwert von 59 dB(A) liegen
      Angenommen das Vorhaben "Eingriff" an einer "Straße"
      Und ein Immissionsort im Gebiet "WA"
      Und er wird nur tags genutzt
      Und vor dem Eingriff waren es 59 dB(A) tags
      Und ein Beurteilungspegel von <Pegel> dB(A) tags
      Und ein Beurteilungspegel von 55 dB(A) nachts
      Dann lautet das Ergebnis tags "nicht anwendbar"
      Und gibt es <Vorbehalt> Vorbehalt mit "Wie sich der Pegel nachts ändert"

      Beispiele:
        | Pegel | Vorbehalt |
        | 59    | keinen    |
        | 59,1  | einen     |
