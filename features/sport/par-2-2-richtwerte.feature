# language: de
Funktionalität: 18. BImSchV § 2 Abs. 2 und 3 – Immissionsrichtwerte

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"

  Regel: Abs. 2 – Seit September 2017 gelten mittags und abends die Tagwerte

    Szenariogrundriss: Im Gebiet <Gebiet> gelten am <Stichtag> mittags und abends <sonst> dB(A)
      Angenommen der Stichtag ist der <Stichtag>
      Und ein Immissionsort im Gebiet "<Gebiet>"
      Und eine Quelle "Pumpe" mit 30 dB(A) am Immissionsort
      Dann beträgt der Richtwert tags <tags> dB(A)
      Und beträgt der Richtwert morgens <morgens> dB(A)
      Und beträgt der Richtwert mittags <sonst> dB(A)
      Und beträgt der Richtwert abends <sonst> dB(A)
      Und beträgt der Richtwert nachts <nachts> dB(A)

      Beispiele:
        | Gebiet        | Stichtag   | tags | morgens | sonst | nachts |
        | GE            | 08.09.2017 | 65   | 60      | 60    | 50     |
        | GE            | 09.09.2017 | 65   | 60      | 65    | 50     |
        | MU            | 09.09.2017 | 63   | 58      | 63    | 45     |
        | MI            | 08.09.2017 | 60   | 55      | 55    | 45     |
        | MK            | 09.09.2017 | 60   | 55      | 60    | 45     |
        | MD            | 09.09.2017 | 60   | 55      | 60    | 45     |
        | WA            | 08.09.2017 | 55   | 50      | 50    | 40     |
        | WS            | 09.09.2017 | 55   | 50      | 55    | 40     |
        | WR            | 08.09.2017 | 50   | 45      | 45    | 35     |
        | WR            | 09.09.2017 | 50   | 45      | 50    | 35     |
        | Kurgebiet     | 08.09.2017 | 45   | 45      | 45    | 35     |
        | Krankenhaus   | 09.09.2017 | 45   | 45      | 45    | 35     |
        | Pflegeanstalt | 09.09.2017 | 45   | 45      | 45    | 35     |

    Szenariogrundriss: Das urbane Gebiet hat erst seit dem 9. September 2017 einen Richtwert (<Stichtag>)
      Angenommen der Stichtag ist der <Stichtag>
      Und ein Immissionsort im Gebiet "MU"
      Und ein Beurteilungspegel von 50 dB(A) tags
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Annahme> Annahme mit "in Kraft trat"

      Beispiele:
        | Stichtag   | Ergebnis | Annahme |
        | 07.09.2017 | offen    | keine   |
        | 08.09.2017 | offen    | eine    |
        | 09.09.2017 | erfüllt  | keine   |

  Regel: Abs. 3 – In baulich verbundenen Wohnungen gelten 35 dB(A) tags und 25 dB(A) nachts

    Szenariogrundriss: Im Gebäude ergeben <Pegel> dB(A) <Zeit> „<Ergebnis>“
      Angenommen ein Immissionsort im Gebiet "GI"
      Und er liegt im Gebäude
      Und ein Beurteilungspegel von <Pegel> dB(A) <Zeit>
      Dann lautet das Ergebnis <Zeit> "<Ergebnis>"

      Beispiele:
        | Zeit    | Pegel | Ergebnis      |
        | tags    | 35    | erfüllt       |
        | tags    | 36    | nicht erfüllt |
        | morgens | 35    | erfüllt       |
        | morgens | 36    | nicht erfüllt |
        | mittags | 35    | erfüllt       |
        | mittags | 36    | nicht erfüllt |
        | abends  | 35    | erfüllt       |
        | abends  | 36    | nicht erfüllt |
        | nachts  | 25    | erfüllt       |
        | nachts  | 26    | nicht erfüllt |

  Regel: An einem Ort, der nachts nicht genutzt wird, gelten auch nachts die Werte des Tages

    Szenariogrundriss: Ein Büro im Wohngebiet mit nachts <Pegel> dB(A) und Spitzen von <Spitze> dB(A)
      Angenommen ein Immissionsort im Gebiet "WA"
      Und er wird nachts nicht genutzt
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Und ein Spitzenpegel von <Spitze> dB(A) nachts
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und lautet das Ergebnis für die Spitze nachts "<Ergebnis>"
      Und gibt es eine Annahme mit "nachts nicht genutzt"

      Beispiele:
        | Pegel | Spitze | Ergebnis      |
        | 55    | 85     | erfüllt       |
        | 56    | 86     | nicht erfüllt |

    Szenariogrundriss: Ein seltenes Ereignis darf dort auch nachts 65 dB(A) erreichen (<Pegel> dB(A))
      Angenommen ein Immissionsort im Gebiet "WA"
      Und er wird nachts nicht genutzt
      Und ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Und das Ereignis findet an 5 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis        |
        | 65    | bedingt erfüllt |
        | 66    | nicht erfüllt   |

  Regel: Ein Bescheid kann weniger erlauben; sein Wert bindet die Anlage allein

    Szenariogrundriss: <Pegel> dB(A) aus einer <Ermittlung> bei erlaubten 48 dB(A)
      Angenommen ein Immissionsort im Gebiet "WA"
      Und die Pegel stammen aus einer <Ermittlung>
      Und der Bescheid erlaubt dort 48 dB(A) abends
      Und ein Beurteilungspegel von <Pegel> dB(A) abends
      Und eine Vorbelastung von 50 dB(A) abends
      Dann lautet das Ergebnis abends "erfüllt"
      Und lautet das Ergebnis für den Bescheid abends "<Ergebnis>"

      Beispiele:
        | Ermittlung | Pegel | Ergebnis      |
        | Prognose   | 48    | erfüllt       |
        | Prognose   | 49    | nicht erfüllt |
        | Messung    | 51    | erfüllt       |
        | Messung    | 52    | nicht erfüllt |

    Szenario: Der Bonus einer Altanlage hilft nicht über den Bescheid hinweg
      Angenommen ein Immissionsort im Gebiet "WA"
      Und die Anlage ist eine Altanlage
      Und der Bescheid erlaubt dort 55 dB(A) abends
      Und ein Beurteilungspegel von 57 dB(A) abends
      Dann lautet das Ergebnis abends "bedingt erfüllt"
      Und lautet das Ergebnis für den Bescheid abends "nicht erfüllt"
