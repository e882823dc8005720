# language: de
Funktionalität: 18. BImSchV Anhang 2 – Änderungen, die den Altanlagenbonus erhalten

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und die Anlage ist eine Altanlage
    Und ein Immissionsort im Gebiet "WA"
    Und ein Beurteilungspegel von 57 dB(A) tags

  Regel: Über alles, was nicht in der Liste steht, entscheidet die Behörde

    Szenariogrundriss: Die Änderung „<Änderung>“ mit <Fläche> m² ergibt „<Ergebnis>“
      Angenommen die Anlage wurde geändert: "<Änderung>" mit <Fläche> m²
      Dann lautet das Ergebnis tags "<Ergebnis>" nach "§ 5 Abs. 4"

      Beispiele:
        | Änderung     | Fläche | Ergebnis        |
        | Flutlicht    | 10     | bedingt erfüllt |
        | Kunstrasen   | 7000   | bedingt erfüllt |
        | Stellplätze  | 100    | bedingt erfüllt |
        | Stellplätze  | 101    | Ermessen        |
        | Lagerflächen | 300    | bedingt erfüllt |
        | Lagerflächen | 301    | Ermessen        |
        | Neue Tribüne | 50     | Ermessen        |

    Szenario: Stellplätze zählen zusammen, bis die Behörde entscheidet
      Angenommen die Anlage wurde geändert: "Stellplätze" mit 60 m²
      Und die Anlage wurde geändert: "Stellplätze" mit 60 m²
      Dann lautet das Ergebnis tags "Ermessen"
      Angenommen die Behörde hält die Änderung für nicht wesentlich
      Dann lautet das Ergebnis tags "bedingt erfüllt"

  Regel: Die Liste gilt seit dem 9. September 2017

    Szenariogrundriss: Am <Stichtag> lautet das Ergebnis für eine Altanlage mit neuer Tribüne „<Ergebnis>“
      Angenommen der Stichtag ist der <Stichtag>
      Und die Anlage wurde geändert: "Neue Tribüne" mit 50 m²
      Dann lautet das Ergebnis tags "<Ergebnis>" nach "§ 5 Abs. 4"

      Beispiele:
        | Stichtag   | Ergebnis        |
        | 08.09.2017 | bedingt erfüllt |
        | 09.09.2017 | Ermessen        |
