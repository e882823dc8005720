# language: de
Funktionalität: Wie die Aufzeichnung eines Messgeräts bewertet wird
  Der 2. März 2026 ist ein Montag. Die erwarteten Pegel folgen aus Gleichung G2 der TA Lärm.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Jeder Tag zählt für sich, Feiertage wie Sonntage

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf

    Szenariogrundriss: Gleichbleibend 50 dB(A) am <Tag> in <Land>
      Angenommen der Fall spielt in "<Land>"
      Und es zeigt vom <Tag> 06:00 bis zum <Tag> 22:00 50 dB(A)
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und lautet das Ergebnis tags "erfüllt"
      Und lautet das Ergebnis nachts "offen"
      Und gibt es keine Annahme mit "kein Bundesland"

      Beispiele:
        | Tag        | Land    | Pegel |
        | 02.03.2026 | Bayern  | 51,93 |
        | 08.03.2026 | Bayern  | 53,63 |
        | 04.06.2026 | Bayern  | 53,63 |
        | 04.06.2026 | Berlin  | 51,93 |
        | 01.05.2026 | Berlin  | 53,63 |
        | 24.12.2026 | Bayern  | 51,93 |
        | 18.11.2026 | Sachsen | 53,63 |
        | 08.03.2027 | Berlin  | 53,63 |

    Szenario: Ein örtlicher Feiertag
      Angenommen der 02.03.2026 ist dort Feiertag
      Und es zeigt vom 02.03.2026 06:00 bis zum 02.03.2026 22:00 50 dB(A)
      Dann beträgt der Pegel tags 53,63 dB(A)
      Und gibt es eine Annahme mit "kein Bundesland"

    Szenario: Der lauteste Tag entscheidet
      Angenommen es zeigt vom 02.03.2026 06:00 bis zum 05.03.2026 06:00 30 dB(A)
      Und es zeigt vom 03.03.2026 06:00 bis zum 03.03.2026 22:00 50 dB(A)
      Dann beträgt der Pegel tags 51,93 dB(A)
      Und ist tags der Zeitraum "Dienstag, 03.03.2026" maßgeblich
      Und lautet das Gesamtergebnis "erfüllt"
      Und gibt es eine Annahme mit "nur die gemessenen Tage"

  Regel: Nachts zählt die lauteste volle Stunde, auch wenn die Uhr umgestellt wird

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 60 Sekunden auf

    Szenario: Eine laute Stunde über zwei Uhrzeitstunden
      Angenommen es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und es zeigt vom 02.03.2026 22:30 bis zum 02.03.2026 23:30 50 dB(A)
      Dann beträgt der Pegel nachts 47,03 dB(A)
      Und ist nachts der Zeitraum "22:00–23:00 Uhr" maßgeblich

    Szenariogrundriss: Die Nacht zum <Morgen>
      Angenommen es zeigt vom <Abend> 22:00 bis zum <Morgen> 06:00 30 dB(A)
      Und es zeigt vom <Morgen> 01:00 bis zum <Morgen> 04:00 40 dB(A)
      Dann beträgt der Pegel nachts 40 dB(A)
      Und lautet das Ergebnis nachts "erfüllt"

      Beispiele:
        | Abend      | Morgen     |
        | 28.03.2026 | 29.03.2026 |
        | 24.10.2026 | 25.10.2026 |

  Regel: Was nicht gemessen ist, ist unbekannt

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 60 Sekunden auf

    Szenariogrundriss: <Pegel> dB(A), und von 1 Uhr bis <Ende> fehlt alles
      Angenommen es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 <Pegel> dB(A)
      Und es fällt vom 03.03.2026 01:00 bis zum 03.03.2026 <Ende> aus
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ende  | Ergebnis      |
        | 35    | 01:06 | erfüllt       |
        | 35    | 01:07 | offen         |
        | 41    | 01:07 | nicht erfüllt |

    Szenariogrundriss: Eine kleine Lücke in der lautesten Stunde mit <Pegel> dB(A)
      Angenommen es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und es zeigt vom 03.03.2026 01:00 bis zum 03.03.2026 02:00 <Pegel> dB(A)
      Und es fällt vom 03.03.2026 01:10 bis zum 03.03.2026 01:16 aus
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es einen Hinweis mit "um 0,46 dB höher"

      Beispiele:
        | Pegel | Ergebnis |
        | 40,4  | erfüllt  |
        | 40,6  | offen    |

    Szenariogrundriss: Von den 960 Minuten des Tages dürfen 96 fehlen (bis <Ende> Uhr)
      Angenommen es zeigt vom 02.03.2026 06:00 bis zum 02.03.2026 22:00 35 dB(A)
      Und es fällt vom 02.03.2026 10:00 bis zum 02.03.2026 <Ende> aus
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Ende  | Ergebnis |
        | 11:36 | erfüllt  |
        | 11:37 | offen    |

    Szenariogrundriss: Auch den Höchstwert für ein seltenes Ereignis müssen die Lücken vertragen (<Pegel> dB(A))
      Angenommen das Ereignis findet statt am "02.03.2026"
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und es zeigt vom 03.03.2026 01:00 bis zum 03.03.2026 02:00 <Pegel> dB(A)
      Und es fällt vom 03.03.2026 01:10 bis zum 03.03.2026 01:16 aus
      Dann lautet das Ergebnis für das seltene Ereignis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis |
        | 55,4  | Ermessen |
        | 55,6  | offen    |

    Szenario: Nur eine Stunde ist gemessen
      Angenommen es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 35 dB(A)
      Dann lautet das Ergebnis nachts "offen"
      Und gibt es eine Rückfrage mit "zu 12,5 % gemessen"
      Und gibt es eine Annahme mit "rund um die Uhr"
      Angenommen während der Messung lief die Anlage täglich von 22 bis 23 Uhr
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es tags keine Prüfung
      Und gibt es eine Annahme mit "in der Betriebszeit"

    Szenario: Zwei Stunden Betrieb am Tag
      Angenommen es zeigt vom 02.03.2026 09:00 bis zum 02.03.2026 13:00 60 dB(A)
      Und während der Messung lief die Anlage werktags von 10 bis 12 Uhr
      Dann beträgt der Pegel tags 50,97 dB(A)
      Und lautet das Gesamtergebnis "erfüllt"

  Regel: Ausschlüsse zählen wie die übrige Zeit; eine Übersteuerung ist ein Mindestwert

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 35 dB(A) mit Spitzen von 45 dB(A)

    Szenariogrundriss: Ein Fremdgeräusch wird ausgeschlossen
      Angenommen es zeigt vom 02.03.2026 23:50 bis zum 03.03.2026 00:10 70 dB(A) mit Spitzen von 90 dB(A)
      Dann lautet das Ergebnis nachts "nicht erfüllt"
      Angenommen die Zeit von "<von>" bis "<bis>" ist ausgeschlossen
      Dann beträgt der Pegel nachts 35 dB(A)
      Und beträgt der Pegel für die Spitze nachts 45 dB(A)
      Und lautet das Ergebnis nachts "erfüllt"
      Und gibt es eine Annahme mit "Ausgeschlossen ist"

      Beispiele:
        | von              | bis              |
        | 02.03.2026 23:50 | 2026-03-03T00:10 |
        | 02.03.2026 23:50 | 0:10             |
        | 23:50            | 0:10             |

    Szenariogrundriss: Von 1 Uhr bis <Ende> ist ausgeschlossen
      Angenommen die Zeit von "1:00" bis "<Ende>" ist ausgeschlossen
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Ende | Ergebnis |
        | 1:54 | erfüllt  |
        | 1:55 | offen    |
        | 2:00 | erfüllt  |

    Szenario: Ein Ausschluss endet vor seinem Beginn
      Angenommen die Zeit von "03.03.2026 02:00" bis "03.03.2026 01:00" ist ausgeschlossen
      Dann wird der Fall zurückgewiesen mit "nach seinem Beginn enden"

    Szenariogrundriss: Übersteuert bei <Pegel> dB(A)
      Angenommen es zeigt vom 03.03.2026 01:00 bis zum 03.03.2026 01:01 <Pegel> dB(A) mit Spitzen von <Pegel> dB(A) und ist übersteuert
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und lautet das Ergebnis für die Spitze nachts "<Ergebnis>"
      Und gibt es eine Rückfrage mit "übersteuert"

      Beispiele:
        | Pegel | Ergebnis      |
        | 45    | offen         |
        | 90    | nicht erfüllt |

  Regel: Zuschläge, Spitzen und tiefe Töne

    Szenariogrundriss: Impulse brauchen Takte von 5 Sekunden, hier sind es <Sekunden>
      Angenommen dort zeichnet ein Messgerät alle <Sekunden> Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 30 dB(A) mit Spitzen von 36 dB(A)
      Und während der Messung lief die Anlage täglich von 22 bis 23 Uhr
      Dann beträgt der Pegel nachts 30 dB(A)
      Und gibt es eine Annahme mit "weder „kt“ noch „impulshaltig“"
      Angenommen das gemessene Geräusch ist impulshaltig
      Und das gemessene Geräusch bekommt 3 dB für Töne
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es keine Annahme mit "weder „kt“ noch „impulshaltig“"

      Beispiele:
        | Sekunden | Pegel | Ergebnis |
        | 5        | 39    | erfüllt  |
        | 60       | 33    | offen    |

    Szenario: Ohne Maximalpegel scheitert die Spitze nur an einer zu lauten Zeile
      Angenommen dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 60 dB(A)
      Dann gibt es für die Spitze nachts keine Prüfung
      Angenommen es zeigt vom 03.03.2026 01:00 bis zum 03.03.2026 01:01 61 dB(A)
      Dann lautet das Ergebnis für die Spitze nachts "nicht erfüllt"

    Szenariogrundriss: Im Raum sind es <C> dB(C) bei 20 dB(A)
      Angenommen er liegt im Gebäude
      Und dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 20 dB(A) und <C> dB(C)
      Dann lautet das Ergebnis für tieffrequente Geräusche nachts "<Ergebnis>"

      Beispiele:
        | C  | Ergebnis |
        | 40 | erfüllt  |
        | 41 | Ermessen |

  Regel: Die Tage über dem Richtwert werden gezählt, nach dem Messabschlag

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 02.03.2026 06:00 bis zum 05.03.2026 06:00 43 dB(A)
      Und es zeigt vom 03.03.2026 22:00 bis zum 04.03.2026 02:00 44 dB(A)

    Szenario: Ohne und mit Messabschlag
      Dann gibt es einen Hinweis mit "Überschreitungen an 3 Tagen"
      Und gibt es einen Hinweis mit "nicht „ermittlung: messung“"
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer Messung
      Dann gibt es einen Hinweis mit "Überschreitungen an 1 Tag."
      Und gibt es keinen Hinweis mit "nicht „ermittlung: messung“"

    Szenario: Ein genannter Termin wird als seltenes Ereignis beurteilt
      Angenommen es geht um eine Überwachung
      Und die Pegel stammen aus einer Messung
      Und das Ereignis findet statt am "03.03.2026"
      Dann lautet das Ergebnis nachts "erfüllt"
      Und lautet das Ergebnis für das seltene Ereignis nachts "Ermessen"

  Regel: Eine kurze Messung kann für eine Quelle stehen

    Grundlage:
      Angenommen eine Quelle "Lüfter"
      Und sie läuft werktags von 8 bis 16 Uhr
      Und für die Quelle zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 10:10 55 dB(A) mit Spitzen von 59 dB(A)

    Szenario: Acht Stunden Betrieb
      Dann beträgt der Pegel tags 51,99 dB(A)
      Und beträgt der Pegel für die Spitze tags 59 dB(A)
      Und gibt es eine Annahme mit "von 10 min mit einem Mittelungspegel von 55,0 dB(A)"
      Angenommen das gemessene Geräusch ist impulshaltig
      Dann beträgt der Pegel tags 55,99 dB(A)

    Szenario: Eine Übersteuerung muss ausgeschlossen werden
      Angenommen es zeigt vom 02.03.2026 10:04 bis zum 02.03.2026 10:05 99 dB(A) mit Spitzen von 110 dB(A) und ist übersteuert
      Dann wird der Fall zurückgewiesen mit "übersteuert"
      Angenommen die Zeit von "10:04" bis "10:05" ist ausgeschlossen
      Dann beträgt der Pegel tags 51,99 dB(A)
      Und gibt es einen Hinweis mit "„messung.csv“:"

    Szenariogrundriss: Fehlt einer Zeile die Spitze, bleibt der höchste Wert von <Spitze> dB(A) eine Untergrenze
      Angenommen in der Zeile vom 02.03.2026 10:02 steht als Spitze ""
      Und in der Zeile vom 02.03.2026 10:03 steht als Spitze "<Spitze>"
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Rückfrage> Rückfrage mit "Spitze"

      Beispiele:
        | Spitze | Rückfrage |
        | 85     | keine     |
        | 86     | eine      |

    Szenario: Eine ungültige Zeile, die laut sein kann, muss ausgeschlossen werden
      Angenommen in der Zeile vom 02.03.2026 10:04 steht als Mittelungspegel "" und als Spitze "80"
      Dann wird der Fall zurückgewiesen mit "zeigen höhere Pegel"
      Angenommen die Zeit von "10:04" bis "10:05" ist ausgeschlossen
      Dann beträgt der Pegel tags 51,99 dB(A)

    Szenario: Maxima ohne Zeitbewertung ergeben keine Takte
      Angenommen die Spalte der Spitzen heißt "Lmax"
      Und das gemessene Geräusch ist impulshaltig
      Dann wird der Fall zurückgewiesen mit "spalte_lafmax"

    Szenario: Die meisten Zeilen sind ungültig
      Angenommen es zeigt vom 02.03.2026 10:04 bis zum 02.03.2026 10:10 0 dB(A)
      Dann wird der Fall zurückgewiesen mit "keinen gültigen Pegel"

    Szenario: Messung am Ort und Quelle zugleich
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Dann wird der Fall zurückgewiesen mit "enthält schon alle Geräusche"

  Regel: Was eine Zeile nicht zeigt, lässt die Prüfung nicht bestehen

    Szenariogrundriss: In einer Zeile steht als Mittelungspegel „<Mittel>“ und als Spitze „<Spitze>“
      Angenommen dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A) mit Spitzen von 33 dB(A)
      Und in der Zeile vom 02.03.2026 23:10 steht als Mittelungspegel "<Mittel>" und als Spitze "<Spitze>"
      Dann lautet das Ergebnis für die Spitze nachts "<Ergebnis>"

      Beispiele:
        | Mittel | Spitze | Ergebnis      |
        | -99    | 33     | erfüllt       |
        | -99    | 95     | nicht erfüllt |
        | OVER   | OVER   | offen         |
        | 30     | 25     | offen         |

    Szenario: Der Ausschluss einer Minute lässt den Rest einer langen Zeile unbekannt
      Angenommen dort zeichnet ein Messgerät alle 3600 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und die Zeit von "23:10" bis "23:11" ist ausgeschlossen
      Dann lautet das Ergebnis nachts "offen"
      Und gibt es eine Rückfrage mit "zu 87,5 % gemessen"

    Szenariogrundriss: Eine Stunde ab 23:30 Uhr mit <Pegel> dB(A) kann ihr ganzes Geräusch vor Mitternacht haben
      Angenommen dort zeichnet ein Messgerät alle 3600 Sekunden auf
      Und es zeigt vom 02.03.2026 21:30 bis zum 03.03.2026 06:30 10 dB(A)
      Und es zeigt vom 02.03.2026 23:30 bis zum 03.03.2026 00:30 <Pegel> dB(A)
      Dann lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 40    | erfüllt       |
        | 41    | offen         |
        | 44    | nicht erfüllt |

    Szenario: Eine Lücke kann so laut sein wie die lauteste Minute einer anderen Stunde
      Angenommen dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und es zeigt vom 02.03.2026 23:05 bis zum 02.03.2026 23:06 55 dB(A)
      Dann lautet das Ergebnis nachts "erfüllt"
      Angenommen es fällt vom 03.03.2026 02:00 bis zum 03.03.2026 02:06 aus
      Dann lautet das Ergebnis nachts "offen"

    Szenario: Tiefe Töne zählen auch in einer Stunde, in der ein C-bewerteter Pegel fehlt
      Angenommen er liegt im Gebäude
      Und dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 20 dB(A) und 30 dB(C)
      Und es zeigt vom 02.03.2026 23:00 bis zum 02.03.2026 23:50 20 dB(A) und 41 dB(C)
      Und es zeigt vom 02.03.2026 23:50 bis zum 03.03.2026 00:00 20 dB(A)
      Dann lautet das Ergebnis für tieffrequente Geräusche nachts "Ermessen"

    Szenario: Ein Ausschluss im falschen Jahr und einer mit vertauschten Zeiten
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und die Zeit von "02.03.2025 23:10" bis "23:20" ist ausgeschlossen
      Dann gibt es einen Hinweis mit "trifft keine Zeile"
      Angenommen die Zeit von "23:14" bis "23:10" ist ausgeschlossen
      Dann wird der Fall zurückgewiesen mit "vertauscht"

  Regel: Tiefe Töne zählen in den 60 Minuten des Betriebs, in denen sie am stärksten sind

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und während der Messung lief die Anlage montags von 8 bis 16 Uhr
      Und es zeigt vom 02.03.2026 08:00 bis zum 02.03.2026 16:00 30 dB(A) und 40 dB(C)

    Szenariogrundriss: Im Raum sind es von 10:30 bis <bis> Uhr <C> dB(C) bei 30 dB(A)
      Angenommen er liegt im Gebäude
      Und es zeigt vom 02.03.2026 10:30 bis zum 02.03.2026 <bis> 30 dB(A) und <C> dB(C)
      Dann beträgt der Pegel für tieffrequente Geräusche tags <Differenz> dB
      Und lautet das Ergebnis für tieffrequente Geräusche tags "<Ergebnis>"

      Beispiele:
        | bis   | C  | Differenz | Ergebnis |
        | 11:30 | 50 | 20        | erfüllt  |
        | 11:30 | 51 | 21        | Ermessen |
        | 11:00 | 52 | 19,26     | erfüllt  |
        | 11:00 | 53 | 20,20     | Ermessen |

    Szenariogrundriss: Im Freien sind es eine Stunde lang <C> dB(C) bei 30 dB(A)
      Angenommen es zeigt vom 02.03.2026 10:30 bis zum 02.03.2026 11:30 30 dB(A) und <C> dB(C)
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Im Freien"

      Beispiele:
        | C  | Vorbehalt |
        | 50 | keinen    |
        | 51 | einen     |

  Regel: Die meteorologische Korrektur mindert den Beurteilungspegel, nicht die Spitze

        Szenario: Im Gebäude wirkt das Wetter nicht
      Angenommen er liegt im Gebäude
      Und dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 27 dB(A) mit Spitzen von 30 dB(A)
      Und während der Messung lief die Anlage täglich von 22 bis 23 Uhr
      Und vom gemessenen Pegel gehen 3 dB für das Wetter ab
      Dann beträgt der Pegel nachts 27 dB(A)
      Und gibt es einen Hinweis mit "im Gebäude nicht wirkt"
      Und gibt es keine Annahme mit "bei Mitwind"

    Szenariogrundriss: Von 42 dB(A) gehen <Korrektur> dB ab
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 42 dB(A) mit Spitzen von 58 dB(A)
      Und während der Messung lief die Anlage täglich von 22 bis 23 Uhr
      Und vom gemessenen Pegel gehen <Korrektur> dB für das Wetter ab
      Dann beträgt der Pegel nachts <Pegel> dB(A)
      Und lautet das Ergebnis nachts "<Ergebnis>"
      Und beträgt der Pegel für die Spitze nachts 58 dB(A)

      Beispiele:
        | Korrektur | Pegel | Ergebnis      |
        | 1         | 41    | nicht erfüllt |
        | 2         | 40    | erfüllt       |
