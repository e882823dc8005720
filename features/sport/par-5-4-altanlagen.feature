# language: de
Funktionalität: 18. BImSchV § 5 Abs. 4 – Altanlagen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und die Anlage ist eine Altanlage

  Regel: Abs. 4 – Weniger als 5 dB über dem Richtwert führen nicht zu Betriebszeiten

    Szenariogrundriss: <Pegel> dB(A) im Gebiet <Gebiet> ergeben „<Ergebnis>“
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und ein Beurteilungspegel von <Pegel> dB(A) abends
      Dann lautet das Ergebnis abends "<Ergebnis>"

      Beispiele:
        | Gebiet        | Pegel | Ergebnis        |
        | WA            | 55    | erfüllt         |
        | WA            | 59,4  | bedingt erfüllt |
        | WA            | 59,5  | nicht erfüllt   |
        | Kurgebiet     | 46    | nicht erfüllt   |
        | Krankenhaus   | 46    | nicht erfüllt   |
        | Pflegeanstalt | 46    | nicht erfüllt   |

    Szenario: Der Bonus gilt nicht für Spitzen und nicht im Gebäude
      Angenommen ein Immissionsort im Gebiet "WA"
      Und ein Spitzenpegel von 86 dB(A) abends
      Und ein Immissionsort im Gebiet "WA"
      Und er liegt im Gebäude
      Und ein Beurteilungspegel von 36 dB(A) abends
      Dann lautet das Ergebnis für "IO 1" für die Spitze abends "nicht erfüllt"
      Und lautet das Ergebnis für "IO 2" abends "nicht erfüllt"

  Regel: Seit 2017 kostet eine wesentliche Änderung den Bonus

    Szenariogrundriss: Am <Stichtag> lautet das Ergebnis für eine wesentlich geänderte Anlage „<Ergebnis>“
      Angenommen der Stichtag ist der <Stichtag>
      Und die Behörde hält die Änderung für wesentlich
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 57 dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Annahme> Annahme mit "trotz der wesentlichen Änderung"

      Beispiele:
        | Stichtag   | Ergebnis        | Annahme |
        | 08.09.2017 | bedingt erfüllt | eine    |
        | 09.09.2017 | nicht erfüllt   | keine   |
