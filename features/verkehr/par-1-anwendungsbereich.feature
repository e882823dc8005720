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

  Regel: Abs. 2 – Ein Eingriff ist wesentlich, wenn er den Pegel um 3 dB erhöht oder ab 70 dB(A) tags und 60 dB(A) nachts überhaupt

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

    Szenario: Ohne den bisherigen Nachtpegel bleibt auch der Tag offen
      Angenommen ein Immissionsort im Gebiet "WA"
      Und vor dem Eingriff waren es 62 dB(A) tags
      Und ein Beurteilungspegel von 62 dB(A) tags
      Und ein Beurteilungspegel von 52 dB(A) nachts
      Dann lautet das Ergebnis tags "offen"
      Und gibt es eine Rückfrage mit "bisherige Pegel des Verkehrs für IO 1 nachts"

    Szenario: Ohne jeden bisherigen Pegel
      Angenommen ein Immissionsort im Gebiet "SO"
      Und ein Beurteilungspegel von 62 dB(A) tags
      Und ein Beurteilungspegel von 52 dB(A) nachts
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "bisherige Pegel des Verkehrs für IO 1 tags"
      Und gibt es eine Rückfrage mit "zu schützen"
