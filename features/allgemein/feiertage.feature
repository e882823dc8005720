# language: de
Funktionalität: Feiertage, die nur in einem Teil eines Landes gelten
  Ein gleichbleibendes Geräusch von 6 bis 22 Uhr wiegt im Wohngebiet werktags 1,93 dB mehr, an Feiertagen 3,63 dB.
  Mit 52 dB(A) besteht es also nur werktags. Fronleichnam fällt 2026 auf den 4. Juni.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Hängt das Ergebnis daran, ob ein gemessener Tag am Ort Feiertag ist, wird danach gefragt

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf

    Szenariogrundriss: <Pegel> dB(A) am <Tag> in <Land>
      Angenommen der Fall spielt in "<Land>"
      Und es zeigt vom <Tag> 06:00 bis zum <Tag> 22:00 <Pegel> dB(A)
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "dort ein Feiertag"

      Beispiele:
        | Land      | Tag        | Pegel | Ergebnis      | Frage |
        | Bayern    | 08.08.2026 | 52    | offen         | eine  |
        | Bayern    | 14.08.2026 | 52    | erfüllt       | keine |
        | Bayern    | 15.08.2026 | 52    | offen         | eine  |
        | Bayern    | 15.08.2026 | 51    | erfüllt       | keine |
        | Bayern    | 15.08.2026 | 54    | nicht erfüllt | keine |
        | Hessen    | 15.08.2026 | 52    | erfüllt       | keine |
        | Saarland  | 15.08.2026 | 52    | nicht erfüllt | keine |
        | Sachsen   | 03.06.2026 | 52    | erfüllt       | keine |
        | Sachsen   | 04.06.2026 | 52    | offen         | eine  |
        | Sachsen   | 05.06.2026 | 52    | erfüllt       | keine |
        | Sachsen   | 27.05.2027 | 52    | offen         | eine  |
        | Thüringen | 04.06.2026 | 52    | offen         | eine  |
        | Thüringen | 05.06.2026 | 52    | erfüllt       | keine |
        | Berlin    | 04.06.2026 | 52    | erfüllt       | keine |

    Szenariogrundriss: Fronleichnam ohne Bundesland, mit <Pegel> dB(A)
      Angenommen es zeigt vom 04.06.2026 06:00 bis zum 04.06.2026 22:00 <Pegel> dB(A)
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "das Bundesland"

      Beispiele:
        | Pegel | Ergebnis | Frage |
        | 51    | erfüllt  | keine |
        | 52    | offen    | eine  |

    Szenariogrundriss: Der Fall antwortet: Der 15. August ist dort <Antwort>
      Angenommen der Fall spielt in "Bayern"
      Und der 15.08.2026 ist dort <Antwort>
      Und es zeigt vom 15.08.2026 06:00 bis zum 15.08.2026 22:00 52 dB(A)
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es keinen Hinweis mit "im ganzen Land Feiertag"

      Beispiele:
        | Antwort       | Pegel | Ergebnis      |
        | Feiertag      | 55,63 | nicht erfüllt |
        | kein Feiertag | 53,93 | erfüllt       |

    Szenario: Einen Feiertag des ganzen Landes kann der Fall nicht verneinen
      Angenommen der Fall spielt in "Bayern"
      Und der 04.06.2026 ist dort kein Feiertag
      Und es zeigt vom 04.06.2026 06:00 bis zum 04.06.2026 22:00 52 dB(A)
      Dann beträgt der Pegel tags 55,63 dB(A)
      Und gibt es einen Hinweis mit "im ganzen Land Feiertag"

  Regel: Dasselbe gilt für den Termin eines seltenen Ereignisses

    Szenario: Ein Fest an Fronleichnam in Thüringen
      Angenommen der Fall spielt in "Thüringen"
      Und eine Quelle "Fest" mit 52 dB(A) am Immissionsort
      Und sie hat weder Töne noch Impulse
      Und sie hat einen Spitzenpegel von 60 dB(A)
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft täglich von 6 bis 22 Uhr
      Und das Ereignis findet statt am "04.06.2026"
      Dann lautet das Ergebnis für das seltene Ereignis tags "offen"
      Angenommen der 04.06.2026 ist dort kein Feiertag
      Dann lautet das Ergebnis für das seltene Ereignis tags "erfüllt"
