# language: de
Funktionalität: TA Lärm Nr. 7.2 – Seltene Ereignisse
  Alle Fälle spielen nachts im allgemeinen Wohngebiet: Richtwert 40 dB(A), Höchstwert 55 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"

  Regel: Abs. 1 – Die Ausnahme braucht nur, wer den Regelfall nicht besteht

    Szenariogrundriss: Auf die Zahl der Tage kommt es erst über dem Richtwert an (<Pegel> dB(A) an 20 Tagen)
      Angenommen keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Und das Ereignis findet an 20 Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>" nach "<Fundstelle>"

      Beispiele:
        | Pegel | Ergebnis      | Fundstelle |
        | 40    | erfüllt       | Nr. 3.2.1  |
        | 41    | nicht erfüllt | Nr. 7.2    |

    Szenario: Seltene Quellen kommen zu den Quellen des Regelbetriebs hinzu
      Angenommen eine Quelle "Lüfter" mit 34 dB(A) am Immissionsort
      Und eine Quelle "Betonpumpe" mit 44 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft freitags von 22 bis 2 Uhr
      Dann beträgt der Pegel nachts 34 dB(A)
      Und beträgt der Pegel für das seltene Ereignis nachts 44,41 dB(A)
      Und gibt es für das seltene Ereignis tags keine Prüfung

    Szenario: Sie kommen auch zu einem angegebenen Pegel des Regelbetriebs hinzu
      Angenommen ein Beurteilungspegel von 38 dB(A) nachts
      Und eine Quelle "Betonpumpe" mit 38 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Dann beträgt der Pegel für das seltene Ereignis nachts 41,01 dB(A)

    Szenariogrundriss: Bei unbekannter Vorbelastung hilft die Ausnahme dem leiseren Ereignis wie dem lauteren (<Pegel> dB(A))
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Und das Ereignis findet an <Tage> Tagen im Jahr statt
      Und die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Tage | Ergebnis        |
        | 34    | 2    | erfüllt         |
        | 37    | 2    | bedingt erfüllt |
        | 44    | 2    | bedingt erfüllt |
        | 37    | 20   | offen           |
        | 44    | 20   | nicht erfüllt   |

  Regel: Abs. 1 – Ein Ereignis mit Datum wird an seinem Tag beurteilt

    Grundlage:
      Angenommen keine Vorbelastung
      Und die Behörde hat das Ereignis zugelassen
      Und eine Quelle "Brecher" mit 67 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis

    Szenariogrundriss: Ein Feiertag hat sieben Stunden Ruhezeit statt drei; der Höchstwert ist tags 70 dB(A) (<Datum>)
      Angenommen sie läuft freitags von 6 bis 22 Uhr
      Und das Ereignis findet statt am "<Datum>"
      Dann beträgt der Pegel für das seltene Ereignis tags <Pegel> dB(A)
      Und lautet das Ergebnis für das seltene Ereignis tags "<Ergebnis>"

      Beispiele:
        | Datum      | Pegel | Ergebnis        |
        | 08.05.2026 | 68,93 | bedingt erfüllt |
        | 01.05.2026 | 70,63 | nicht erfüllt   |

    Szenariogrundriss: Zwei Quellen addieren sich nur an einem gemeinsamen Termin (<Datum>)
      Angenommen sie läuft täglich von 8 bis 16 Uhr
      Und sie läuft nur am "09.06.2026"
      Und eine Quelle "Sieb" mit 67 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft täglich von 8 bis 16 Uhr
      Und sie läuft nur am "<Datum>"
      Und das Ereignis findet statt am "09.06.2026, 16.06.2026"
      Dann beträgt der Pegel für das seltene Ereignis tags <Pegel> dB(A)

      Beispiele:
        | Datum      | Pegel |
        | 09.06.2026 | 67    |
        | 16.06.2026 | 63,99 |

    Szenario: Drei Freitage sind keine Wochenenden, solange das Ereignis vor der Nacht endet
      Angenommen sie läuft freitags von 14 bis 22 Uhr
      Und das Ereignis findet statt am "05.06.2026, 12.06.2026, 19.06.2026"
      Dann lautet das Ergebnis für das seltene Ereignis tags "bedingt erfüllt"

    Szenario: Drei Samstage nacheinander sind auch am Tag zu viele
      Angenommen sie läuft samstags von 14 bis 22 Uhr
      Und das Ereignis findet statt am "06.06.2026, 13.06.2026, 20.06.2026"
      Dann lautet das Ergebnis für das seltene Ereignis tags "nicht erfüllt"
      Und nennt die Begründung für das seltene Ereignis tags "An 3 Wochenenden nacheinander"

  Regel: Abs. 1 – Selten sind zehn Tage im Kalenderjahr und zwei Wochenenden nacheinander

    Grundlage:
      Angenommen keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 50 dB(A) nachts

    Szenariogrundriss: Ab dem elften Tag ist das Ereignis nicht mehr selten (<Tage> Tage)
      Angenommen das Ereignis findet an <Tage> Tagen im Jahr statt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>" nach "Nr. 7.2"
      Und gibt es <Annahme> Annahme mit "2 Wochenenden nacheinander"

      Beispiele:
        | Tage | Ergebnis      | Annahme |
        | 2    | Ermessen      | keine   |
        | 3    | Ermessen      | eine    |
        | 10   | Ermessen      | eine    |
        | 11   | nicht erfüllt | keine   |

    Szenariogrundriss: Erst das dritte Wochenende in Folge schadet (<Fall>)
      Angenommen das Ereignis findet statt am "<Termine>"
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"

      Beispiele:
        | Fall                          | Termine                                        | Ergebnis      |
        | zwei ganze Wochenenden        | 06.06.2026, 07.06.2026, 13.06.2026, 14.06.2026 | Ermessen      |
        | drei Wochenenden              | 06.06.2026, 14.06.2026, 20.06.2026             | nicht erfüllt |
        | ein freies dazwischen         | 06.06.2026, 13.06.2026, 27.06.2026             | Ermessen      |
        | drei Donnerstagnächte         | 11.06.2026, 18.06.2026, 25.06.2026             | Ermessen      |
        | drei Freitagnächte            | 05.06.2026, 12.06.2026, 19.06.2026             | nicht erfüllt |
        | drei über den Jahreswechsel   | 26.12.2026, 02.01.2027, 09.01.2027             | nicht erfüllt |

    Szenario: Jedes Kalenderjahr zählt für sich
      Angenommen das Ereignis findet statt am "1.12.2026, 2.12.2026, 3.12.2026, 8.12.2026, 9.12.2026, 10.12.2026, 5.1.2027, 6.1.2027, 7.1.2027, 12.1.2027, 13.1.2027"
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen"

    Szenario: Eine unbekannte Zahl der Tage wird erfragt
      Dann lautet das Ergebnis für das seltene Ereignis nachts "offen"
      Und gibt es eine Rückfrage mit "An wie vielen"

    Szenario: Drei Wochenenden in Folge schaden auch, wenn die zehn Tage eingehalten sind
      Angenommen das Ereignis findet statt am "6.6.2026, 13.6.2026, 20.6.2026, 1.9.2026, 2.9.2026, 3.9.2026, 4.9.2026, 7.9.2026, 8.9.2026, 9.9.2026"
      Dann lautet das Ergebnis für das seltene Ereignis nachts "nicht erfüllt"
      Und nennt die Begründung für das seltene Ereignis nachts "An 3 Wochenenden nacheinander"

    Szenariogrundriss: Ohne Daten könnten <Tage> zugelassene Tage auf ebenso viele Wochenenden nacheinander fallen
      Angenommen das Ereignis findet an <Tage> Tagen im Jahr statt
      Und die Behörde hat das Ereignis zugelassen
      Dann gibt es <Vorbehalt> Vorbehalt mit "Wochenenden nacheinander"

      Beispiele:
        | Tage | Vorbehalt |
        | 2    | keinen    |
        | 3    | einen     |

  Regel: Abs. 2 Satz 1 – Ob die Überschreitung zumutbar ist, entscheidet die Behörde

    Szenariogrundriss: Die Zulassung wirkt nur in den Grenzen (<Entscheidung>, <Pegel> dB(A), <Tage> Tage)
      Angenommen keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Und das Ereignis findet an <Tage> Tagen im Jahr statt
      Und die Behörde hat das Ereignis <Entscheidung>
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"
      Und gibt es <Auflage> Auflage mit "6 Tage oder Nächte"

      Beispiele:
        | Entscheidung     | Pegel | Tage | Ergebnis        | Auflage |
        | zugelassen       | 55    | 6    | bedingt erfüllt | eine    |
        | zugelassen       | 56    | 6    | nicht erfüllt   | keine   |
        | zugelassen       | 55    | 11   | nicht erfüllt   | keine   |
        | nicht zugelassen | 55    | 6    | nicht erfüllt   | keine   |

    Szenario: Lehnt die Behörde die Ausnahme ab, nennt das Ergebnis diesen Grund
      Angenommen keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 50 dB(A) nachts
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Und die Behörde hat das Ereignis nicht zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "nicht erfüllt" nach "Nr. 7.2"
      Und nennt die Begründung für das seltene Ereignis nachts "abgelehnt"

  Regel: Abs. 2 Satz 2 – Die Höchstwerte gelten für die Gesamtbelastung

    Grundlage:
      Angenommen das Ereignis findet an 2 Tagen im Jahr statt

    Szenariogrundriss: Die Vorbelastung zählt nur bei relevantem Beitrag (<Pegel> und <Vorbelastung> dB(A))
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Vorbelastung | Ergebnis      |
        | 55    | 45           | Ermessen      |
        | 55    | 47           | nicht erfüllt |
        | 49    | 56           | Ermessen      |
        | 50    | 56           | nicht erfüllt |

    Szenario: Ohne Genehmigungspflicht bleibt die Vorbelastung nach Nr. 4.2 außer Betracht
      Angenommen die Anlage ist nicht genehmigungsbedürftig
      Und Abhilfe bei den anderen Anlagen kommt in Betracht
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 55 dB(A) nachts
      Und eine Vorbelastung von 52 dB(A) nachts
      Dann lautet das Ergebnis für das seltene Ereignis nachts "Ermessen"

    Szenariogrundriss: Von 50 bis 55 dB(A) wird eine unbekannte Vorbelastung erfragt (<Pegel> dB(A))
      Angenommen ein seltenes Ereignis mit einem Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 49    | Ermessen      |
        | 50    | offen         |
        | 56    | nicht erfüllt |

    Szenario: Eine unbekannte Vorbelastung an einem anderen Ort hält die Entscheidung nicht auf
      Angenommen keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 52 dB(A) nachts
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann lautet das Ergebnis für "IO 1" für das seltene Ereignis nachts "Ermessen"
      Und gibt es keine Rückfrage mit "Vorbelastung"

    Szenario: Der Höchstwert des Wohngebiets gilt nicht für das benachbarte Industriegebiet
      Angenommen keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 56 dB(A) nachts
      Und ein Immissionsort im Gebiet "GI"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 72 dB(A) nachts
      Dann lautet das Ergebnis für "IO 1" für das seltene Ereignis nachts "nicht erfüllt"
      Und lautet das Ergebnis für "IO 2" für das seltene Ereignis nachts "Ermessen"

    Szenario: Ohne Genehmigungspflicht wird sie nur dort erfragt, wo etwas auf sie hindeutet
      Angenommen die Anlage ist nicht genehmigungsbedürftig
      Und Abhilfe bei den anderen Anlagen kommt nicht in Betracht
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 52 dB(A) nachts
      Und ein Immissionsort im Gebiet "WA"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 52 dB(A) nachts
      Und der Beitrag des Betreibers "Sägewerk" ist unbekannt
      Und ein Immissionsort im Gebiet "WA"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 52 dB(A) nachts
      Und keine Vorbelastung
      Dann lautet das Ergebnis für "IO 1" für das seltene Ereignis nachts "Ermessen"
      Und lautet das Ergebnis für "IO 2" für das seltene Ereignis nachts "offen"
      Und lautet das Ergebnis für "IO 3" für das seltene Ereignis nachts "Ermessen"

    Szenario: Ein überschrittener Höchstwert nimmt einem anderen Ort die Zulassung nicht
      Angenommen die Behörde hat das Ereignis zugelassen
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 37 dB(A) nachts
      Und ein Immissionsort im Gebiet "WA"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 56 dB(A) nachts
      Dann lautet das Ergebnis für "IO 1" für das seltene Ereignis nachts "bedingt erfüllt"
      Und lautet das Ergebnis für "IO 2" für das seltene Ereignis nachts "nicht erfüllt"

    Szenario: Über dem Höchstwert hilft die Zulassung auch dort nicht, wo der Regelfall im Ermessen steht
      Im Gewerbegebiet hält das Ereignis die 50 dB(A) ein; mit der Vorbelastung sind es 57 dB(A).
      Angenommen es geht um eine Überwachung
      Und die Behörde hat das Ereignis zugelassen
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 45 dB(A) nachts
      Und ein Immissionsort im Gebiet "GE"
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 50 dB(A) nachts
      Und eine Vorbelastung von 56 dB(A) nachts
      Dann lautet das Ergebnis für "IO 1" für das seltene Ereignis nachts "bedingt erfüllt"
      Und lautet das Ergebnis für "IO 2" für das seltene Ereignis nachts "Ermessen"

  Regel: Abs. 2 Satz 3 – Mit anderen Anlagen sind 14 Kalendertage die Grenze

    Grundlage:
      Angenommen keine Vorbelastung
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 50 dB(A) nachts

    Szenariogrundriss: Zu zehn eigenen Tagen dürfen vier fremde kommen (<andere> fremde Tage)
      Angenommen das Ereignis findet an 10 Tagen im Jahr statt
      Dann gibt es eine Annahme mit "anderer Anlagen"
      Angenommen andere Anlagen haben seltene Ereignisse an <andere> Tagen im Jahr
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"

      Beispiele:
        | andere | Ergebnis      |
        | 4      | Ermessen      |
        | 5      | nicht erfüllt |

    Szenariogrundriss: Über 14 Tage hilft nur ein festgestellter Ausnahmefall (<eigene> eigene, <andere> fremde Tage)
      Angenommen das Ereignis findet an <eigene> Tagen im Jahr statt
      Und andere Anlagen haben seltene Ereignisse an <andere> Tagen im Jahr
      Dann gibt es <Hinweis> Hinweis mit "Stellt die Behörde einen Ausnahmefall fest"
      Angenommen die Behörde hält mehr seltene Tage für zumutbar, weil "Die Ereignisse enden früh."
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"
      Und gibt es <Annahme> Annahme mit "Die Ereignisse enden früh."
      Und gibt es einen Hinweis mit "wirkt nur auf die Zahl"
      Angenommen die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<zugelassen>"

      Beispiele:
        | eigene | andere | Hinweis | Ergebnis      | Annahme | zugelassen      |
        | 10     | 4      | keinen  | Ermessen      | keine   | bedingt erfüllt |
        | 10     | 5      | einen   | Ermessen      | eine    | bedingt erfüllt |

    Szenario: Der Ausnahmefall erlaubt keinen elften eigenen Tag
      Angenommen das Ereignis findet an 11 Tagen im Jahr statt
      Und andere Anlagen haben seltene Ereignisse an 5 Tagen im Jahr
      Und die Behörde hält mehr seltene Tage für zumutbar, weil "Die Ereignisse enden früh."
      Und die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "nicht erfüllt"

    Szenario: Der Ausnahmefall erlaubt kein drittes Wochenende
      Angenommen das Ereignis findet statt am "6.6.2026, 13.6.2026, 20.6.2026"
      Und andere Anlagen haben seltene Ereignisse an 13 Tagen im Jahr
      Und die Behörde hält mehr seltene Tage für zumutbar, weil "Die Ereignisse enden früh."
      Und die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "nicht erfüllt"

    Szenario: Der Ausnahmefall braucht die Tage der anderen Anlagen
      Angenommen das Ereignis findet an 10 Tagen im Jahr statt
      Und die Behörde hält mehr seltene Tage für zumutbar, weil "Die Ereignisse enden früh."
      Dann wird der Fall zurückgewiesen mit "andere_anlagen"

    Szenariogrundriss: Dasselbe Datum zählt einmal
      Angenommen das Ereignis findet statt am "1.6.2026, 2.6.2026, 3.6.2026, 4.6.2026, 5.6.2026, 8.6.2026, 9.6.2026, 10.6.2026"
      Und andere Anlagen haben seltene Ereignisse am "<Datum>, 1.9.2026, 2.9.2026, 3.9.2026, 4.9.2026, 7.9.2026, 8.9.2026"
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"

      Beispiele:
        | Datum     | Ergebnis      |
        | 10.6.2026 | Ermessen      |
        | 11.6.2026 | nicht erfüllt |

    Szenario: Die 14 Tage gelten auch, wenn die zwei Wochenenden eingehalten sind
      Angenommen das Ereignis findet statt am "6.6.2026, 13.6.2026"
      Und andere Anlagen haben seltene Ereignisse an 13 Tagen im Jahr
      Dann lautet das Ergebnis für das seltene Ereignis nachts "nicht erfüllt"
      Und nennt die Begründung für das seltene Ereignis nachts "15 Tage im Jahr"

    Szenariogrundriss: Eine andere Anlage könnte zu den <Tage> Tagen ihre eigenen zehn ausschöpfen
      Angenommen das Ereignis findet an <Tage> Tagen im Jahr statt
      Und die Behörde hat das Ereignis zugelassen
      Dann gibt es <Vorbehalt> Vorbehalt mit "Ereignissen anderer Anlagen"
      Angenommen andere Anlagen haben seltene Ereignisse an 0 Tagen im Jahr
      Dann gibt es keinen Vorbehalt mit "Ereignissen anderer Anlagen"

      Beispiele:
        | Tage | Vorbehalt |
        | 4    | keinen    |
        | 5    | einen     |

    Szenariogrundriss: Fünf Nächte können zehn Kalendertage berühren, dazu kommen <andere> fremde
      Angenommen das Ereignis findet an 5 Tagen im Jahr statt
      Und andere Anlagen haben seltene Ereignisse an <andere> Tagen im Jahr
      Und die Behörde hat das Ereignis zugelassen
      Dann lautet das Ergebnis für das seltene Ereignis nachts "bedingt erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Tag nach Mitternacht"

      Beispiele:
        | andere | Vorbehalt |
        | 4      | keinen    |
        | 5      | einen     |

    Szenario: Ohne fremde Tage kommt es auf die 14 Kalendertage nicht an
      Angenommen das Ereignis findet an 8 Tagen im Jahr statt
      Und andere Anlagen haben seltene Ereignisse an 0 Tagen im Jahr
      Und die Behörde hat das Ereignis zugelassen
      Dann gibt es keinen Vorbehalt mit "Tag nach Mitternacht"

  Regel: Gemessene Überschreitungen werden auf die 10 und die 14 Tage angerechnet

    Szenariogrundriss: Überschritten bis zum <Ende>, andere Anlagen an <andere> Tagen
      Angenommen dort zeichnet ein Messgerät alle 3600 Sekunden auf
      Und es zeigt vom 02.03.2026 06:00 bis zum <Ende> 06:00 45 dB(A)
      Und andere Anlagen haben seltene Ereignisse an <andere> Tagen im Jahr
      Dann gibt es einen Hinweis mit "<Hinweis>"
      Und lautet das Ergebnis nachts "nicht erfüllt"

      Beispiele:
        | Ende       | andere | Hinweis                         |
        | 12.03.2026 | 4      | 10 von 10 seltenen Tagen        |
        | 13.03.2026 | 0      | kommen 11 Tage im Jahr zusammen |
        | 12.03.2026 | 5      | mit anderen Anlagen 15; selten  |

    Szenario: Genau 10 eigene und zusammen 14 Tage sind noch nicht zu viele
      Angenommen dort zeichnet ein Messgerät alle 3600 Sekunden auf
      Und es zeigt vom 02.03.2026 06:00 bis zum 12.03.2026 06:00 45 dB(A)
      Und andere Anlagen haben seltene Ereignisse an 4 Tagen im Jahr
      Dann gibt es einen Hinweis mit "14 von 14"
      Und gibt es keinen Hinweis mit "selten sind höchstens"
