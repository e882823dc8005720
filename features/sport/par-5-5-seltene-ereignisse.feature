# language: de
Funktionalität: 18. BImSchV § 5 Abs. 5 – Seltene Ereignisse

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"

  Regel: Nr. 1 – Erlaubt sind 10 dB mehr, höchstens 70 dB(A) tags, 65 dB(A) in Ruhezeiten und 55 dB(A) nachts

    Szenariogrundriss: <Pegel> dB(A) <Zeit> im Gebiet <Gebiet> ergeben „<Ergebnis>“
      Angenommen ein Immissionsort im Gebiet "<Gebiet>"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) <Zeit>
      Und das Ereignis findet an 5 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis <Zeit> "<Ergebnis>"

      Beispiele:
        | Gebiet | Zeit    | Pegel | Ergebnis        |
        | WA     | tags    | 55    | erfüllt         |
        | WA     | tags    | 65    | bedingt erfüllt |
        | WA     | tags    | 66    | nicht erfüllt   |
        | GE     | tags    | 70    | bedingt erfüllt |
        | GE     | tags    | 71    | nicht erfüllt   |
        | GE     | morgens | 65    | bedingt erfüllt |
        | GE     | morgens | 66    | nicht erfüllt   |
        | MI     | mittags | 65    | bedingt erfüllt |
        | MI     | mittags | 66    | nicht erfüllt   |
        | MI     | abends  | 65    | bedingt erfüllt |
        | MI     | abends  | 66    | nicht erfüllt   |
        | GE     | nachts  | 55    | bedingt erfüllt |
        | GE     | nachts  | 56    | nicht erfüllt   |

    Szenario: Wer auch den erhöhten Wert überschreitet, scheitert an § 5 Abs. 5
      Angenommen ein Immissionsort im Gebiet "WA"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 66 dB(A) tags
      Und das Ereignis findet an 5 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis tags "nicht erfüllt" nach "§ 5 Abs. 5"
      Und nennt die Begründung für das seltene Ereignis tags "auch den Wert für seltene Ereignisse von 65"

    Szenario: Im Gebäude gibt es keine Ausnahme für seltene Ereignisse
      Angenommen ein Immissionsort im Gebiet "WA"
      Und er liegt im Gebäude
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 36 dB(A) tags
      Und das Ereignis findet an 5 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis tags "nicht erfüllt"

    Szenario: Ohne Richtwert wird erst das Gebiet erfragt, auch neben einem Bescheid
      Angenommen ein Immissionsort im Gebiet "Sondergebiet"
      Und der Bescheid erlaubt dort 60 dB(A) tags
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 58 dB(A) tags
      Dann lautet das Ergebnis für das seltene Ereignis tags "offen" nach "§ 2 Abs. 6"
      Und gibt es keine Rückfrage mit "An wie vielen"

  Regel: Nr. 2 – Spitzen dürfen tags 20 dB und nachts 10 dB darüber liegen

    Szenariogrundriss: Eine Spitze von <Spitze> dB(A) <Zeit> ergibt „<Ergebnis>“
      Angenommen ein Immissionsort im Gebiet "WA"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) <Zeit>
      Und das Ereignis hat einen Spitzenpegel von <Spitze> dB(A) <Zeit>
      Und das Ereignis findet an 5 Tagen im Jahr statt
      Dann lautet das Ergebnis für die Spitze des seltenen Ereignisses <Zeit> "<Ergebnis>"

      Beispiele:
        | Zeit   | Pegel | Spitze | Ergebnis        |
        | tags   | 60    | 85     | bedingt erfüllt |
        | tags   | 60    | 86     | nicht erfüllt   |
        | nachts | 45    | 60     | bedingt erfüllt |
        | nachts | 45    | 61     | nicht erfüllt   |

  Regel: Anhang 1 Nr. 1.5 – Selten sind 18 Tage im Jahr, für alle Anlagen zusammen

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "WA"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 60 dB(A) tags

    Szenariogrundriss: Zwölf eigene und <andere> fremde Tage ergeben „<Ergebnis>“
      Dann lautet das Ergebnis für das seltene Ereignis tags "offen"
      Angenommen das Ereignis findet an 12 Tagen im Jahr statt
      Dann gibt es eine Annahme mit "Ereignisse anderer Sportanlagen"
      Angenommen andere Anlagen haben seltene Ereignisse an <andere> Tagen im Jahr
      Dann lautet das Ergebnis für das seltene Ereignis tags "<Ergebnis>"

      Beispiele:
        | andere | Ergebnis        |
        | 6      | bedingt erfüllt |
        | 7      | nicht erfüllt   |

    Szenario: Lehnt die Behörde die Ausnahme ab, bleibt es bei der Überschreitung
      Angenommen das Ereignis findet an 2 Tagen im Jahr statt
      Und die Behörde hat das Ereignis nicht zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis tags "nicht erfüllt" nach "§ 5 Abs. 5"
      Und nennt die Begründung für das seltene Ereignis tags "Die Behörde hat eine Ausnahme abgelehnt"

    Szenariogrundriss: Bis Ende 2021 musste es sich um besondere Ereignisse handeln (<Stichtag>)
      Angenommen das Ereignis findet an 2 Tagen im Jahr statt
      Und der Stichtag ist der <Stichtag>
      Dann gibt es <Annahme> Annahme mit "besondere Ereignisse"

      Beispiele:
        | Stichtag   | Annahme |
        | 31.12.2021 | eine    |
        | 01.01.2022 | keine   |

    Szenariogrundriss: Zu anderen Anlagen schweigt der Fall, und die eigene braucht <Tage> der 18 Tage
      Angenommen das Ereignis findet an <Tage> Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis tags "bedingt erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Ereignissen anderer Sportanlagen"
      Angenommen andere Anlagen haben seltene Ereignisse an 0 Tagen im Jahr
      Dann gibt es keinen Vorbehalt mit "Ereignissen anderer Sportanlagen"

      Beispiele:
        | Tage | Vorbehalt |
        | 9    | keinen    |
        | 10   | einen     |

  Regel: Gezählt werden Kalendertage; ob eine Nacht über Mitternacht einmal zählt, beurteilt die Behörde

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "WA"

    Szenariogrundriss: <Zahl> Turniere bis <Ende> Uhr
      Angenommen eine Quelle "Turnier" mit 47 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft samstags von 21 bis <Ende> Uhr
      Und das Ereignis findet an <Zahl> Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"
      Und gibt es keinen Vorbehalt mit "über Mitternacht"

      Beispiele:
        | Zahl | Ende | Ergebnis        |
        | 9    | 1    | bedingt erfüllt |
        | 10   | 1    | Ermessen        |
        | 18   | 24   | bedingt erfüllt |
        | 19   | 1    | nicht erfüllt   |

    Szenariogrundriss: Zwei Nächte am <Termine> berühren <Tage> Kalendertage, neben 15 Tagen anderer Anlagen
      Angenommen eine Quelle "Turnier" mit 47 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft täglich von 21 bis 1 Uhr
      Und das Ereignis findet statt am "<Termine>"
      Und andere Anlagen haben seltene Ereignisse an 15 Tagen im Jahr
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"
      Angenommen die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "bedingt erfüllt"

      Beispiele:
        | Termine                | Tage | Ergebnis        |
        | 10.07.2026, 11.07.2026 | 3    | bedingt erfüllt |
        | 10.07.2026, 17.07.2026 | 4    | Ermessen        |

    Szenariogrundriss: Einem angegebenen Pegel ist nicht anzusehen, ob die <Zahl> Nächte über Mitternacht reichen
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von 47 dB(A) nachts
      Und das Ereignis findet an <Zahl> Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "bedingt erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "über Mitternacht"

      Beispiele:
        | Zahl | Vorbehalt |
        | 9    | keinen    |
        | 10   | einen     |

    Szenario: Das gilt bis genau zum Wert für seltene Ereignisse von 50 dB(A)
      Angenommen eine Quelle "Turnier" mit 50 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft samstags von 22 bis 1 Uhr
      Und das Ereignis findet an 10 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen"

    Szenario: Ein Ereignis, das ohnehin scheitert, bekommt keinen Vorbehalt zur Zahl der Tage
      Angenommen ein Beurteilungspegel von 40 dB(A) tags
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 51 dB(A) nachts
      Und das Ereignis findet an 10 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "nicht erfüllt"
      Und gibt es keinen Vorbehalt mit "über Mitternacht"
      Und gibt es keinen Vorbehalt mit "Ereignissen anderer Sportanlagen"

  Regel: Ein Ereignis mit Datum wird an seinem eigenen Wochentag beurteilt

    Grundlage:
      Angenommen ein Immissionsort im Gebiet "WA"
      Und eine Quelle "Turnier" mit 67 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft täglich von 12 bis 18 Uhr

    Szenario: An einem Samstag gibt es keine Mittagsruhe
      Angenommen das Ereignis findet statt am "11.07.2026"
      Dann beträgt der Pegel für das seltene Ereignis tags 63,99 dB(A)
      Und gibt es für das seltene Ereignis mittags keine Prüfung
      Und lautet das Gesamtergebnis "bedingt erfüllt"

    Szenariogrundriss: Am <Tag>, einem <Art>, scheitert dasselbe Turnier an ihr
      Angenommen das Ereignis findet statt am "<Tag>"
      Dann beträgt der Pegel für das seltene Ereignis tags 63,48 dB(A)
      Und lautet das Ergebnis für das seltene Ereignis mittags "nicht erfüllt"

      Beispiele:
        | Tag        | Art      |
        | 12.07.2026 | Sonntag  |
        | 03.10.2026 | Feiertag |

  Regel: Gemessene Überschreitungen werden auf die 18 Tage angerechnet

    Szenariogrundriss: 18 Tage mit Überschreitung können selten sein, 19 nicht (gemessen bis zum <Ende>)
      Angenommen ein Immissionsort im Gebiet "WA"
      Und dort zeichnet ein Messgerät alle 3600 Sekunden auf
      Und es zeigt vom 02.03.2026 06:00 bis zum <Ende> 06:00 45 dB(A)
      Dann gibt es einen Hinweis mit "<Hinweis>"
      Und gibt es keinen Hinweis mit "<nicht>"

      Beispiele:
        | Ende       | Hinweis                         | nicht                 |
        | 20.03.2026 | 18 von 18 seltenen Tagen        | selten sind höchstens |
        | 21.03.2026 | kommen 19 Tage im Jahr zusammen | des Jahres verbraucht |
