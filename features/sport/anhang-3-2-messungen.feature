# language: de
Funktionalität: 18. BImSchV Anhang 1 Nr. 3.2.2.2 – Zahl der Messungen

  Grundlage:
    Angenommen eine Prüfung nach "18. BImSchV"
    Und die Pegel stammen aus einer Messung
    Und ein Immissionsort im Gebiet "WA"

  Regel: Nahe am Richtwert sind drei Messungen nötig, bei großer Streuung fünf

    Szenariogrundriss: Bis 6 dB vom Richtwert wird an die drei Messungen erinnert (<Pegel> dB(A))
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) tags
      Dann gibt es <Hinweis> Hinweis mit "3 unabhängige Messungen"

      Beispiele:
        | Pegel | Hinweis |
        | 51    | keinen  |
        | 52    | einen   |
        | 64    | einen   |
        | 65    | keinen  |

    Szenariogrundriss: Messungen von <Messungen> dB(A) werden energetisch gemittelt (Gleichungen 7 und 8)
      Angenommen eine Quelle "Spiel"
      Und sie läuft werktags von 8 bis 20 Uhr
      Und ihre Messungen ergaben <Messungen> dB(A)
      Dann beträgt der Pegel tags <Pegel> dB(A)
      Und gibt es <zu wenige> Hinweis mit "unabhängige Messungen"
      Und gibt es <Streuung> Hinweis mit "an 5 Terminen"

      Beispiele:
        | Messungen          | Pegel | zu wenige | Streuung |
        | 50                 | 50    | keinen    | keinen   |
        | 55; 55             | 55    | einen     | keinen   |
        | 50; 53; 56         | 53,67 | keinen    | keinen   |
        | 50; 50; 57         | 53,69 | keinen    | einen    |
        | 50; 50; 60         | 56,02 | keinen    | einen    |
        | 50; 50; 50; 50; 60 | 54,47 | keinen    | keinen   |

    Szenariogrundriss: Eine Messung genügt erst bei mehr als 6 dB Abstand zum Richtwert (<Messung> dB(A))
      Angenommen eine Quelle "Spiel"
      Und sie läuft werktags von 8 bis 20 Uhr
      Und ihre Messungen ergaben <Messung> dB(A)
      Dann beträgt der gewertete Pegel tags <nach Abschlag> dB(A)
      Und gibt es <Hinweis> Hinweis mit "3 unabhängige Messungen"

      Beispiele:
        | Messung | nach Abschlag | Hinweis |
        | 51      | 48            | keinen  |
        | 52      | 49            | einen   |
        | 64      | 61            | einen   |
        | 65      | 62            | keinen  |

    Szenario: Ein gleichmäßiges Geräusch wird einmal gemessen
      Angenommen eine Quelle "Pumpe"
      Und ihre Messungen ergaben 55 dB(A)
      Und ihr Pegel schwankt bekanntermaßen kaum
      Dann gibt es keinen Hinweis mit "unabhängige Messungen"

  Regel: Eine Aufzeichnung wird in jeder Beurteilungszeit für sich bewertet

    Szenariogrundriss: Lärm um 6 Uhr zählt werktags zum Morgen, an Sonn- und Feiertagen zur Nacht (<Tag>)
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom <Vortag> 22:00 bis zum <Tag> 22:00 30 dB(A)
      Und es zeigt vom <Tag> 06:00 bis zum <Tag> 07:00 50 dB(A)
      Dann beträgt der Pegel nachts <nachts> dB(A)
      Und beträgt der Pegel morgens <morgens> dB(A)
      Und beträgt der gewertete Pegel abends 27 dB(A)

      Beispiele:
        | Vortag     | Tag        | nachts | morgens |
        | 02.03.2026 | 03.03.2026 | 30     | 47,03   |
        | 07.03.2026 | 08.03.2026 | 50     | 30      |
        | 30.04.2026 | 01.05.2026 | 50     | 30      |

    Szenario: Ein gemessener Feiertag hat die Mittagsruhe, auch wenn die Betriebszeit nur Werktage nennt
      Angenommen der Fall spielt in "Hessen"
      Und keine Vorbelastung
      Und dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 04.06.2026 09:00 bis zum 04.06.2026 20:00 40 dB(A)
      Und es zeigt vom 04.06.2026 13:00 bis zum 04.06.2026 15:00 62 dB(A)
      Und während der Messung lief die Anlage werktags von 9 bis 20 Uhr
      Dann beträgt der Pegel mittags 62 dB(A)
      Und lautet das Ergebnis mittags "nicht erfüllt"
      Angenommen während der Messung lief die Anlage sonntags von 9 bis 20 Uhr
      Dann lautet das Ergebnis mittags "nicht erfüllt"

    Szenario: Ohne Sonntag gibt es keine Mittagsruhe
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 03.03.2026 06:00 bis zum 04.03.2026 06:00 30 dB(A)
      Dann gibt es mittags keine Prüfung
      Und lautet das Gesamtergebnis "erfüllt"

    Szenario: Taktmaximalpegel, Obergrenze des Tonzuschlags und Abschlag für Altanlagen gelten auch hier
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 03.03.2026 20:00 bis zum 03.03.2026 22:00 40 dB(A) mit Spitzen von 48 dB(A)
      Und das gemessene Geräusch ist impulshaltig
      Und das gemessene Geräusch bekommt 9 dB für Töne
      Dann beträgt der Pegel abends 54 dB(A)
      Und gibt es eine Annahme mit "Die Impulse sind häufig"
      Angenommen die Anlage ist eine Altanlage
      Dann beträgt der Pegel abends 51 dB(A)

  Regel: Ein gemessener Sonn- oder Feiertag wird nach seiner Nutzung eingeteilt, wie bei Quellen

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf

    Szenariogrundriss: 60 dB(A) am <Tag> von <von> bis <bis> Uhr
      Angenommen es zeigt vom <Tag> <von> bis zum <Tag> <bis> 60 dB(A)
      Und während der Messung lief die Anlage sonntags von <von> bis <bis> Uhr
      Dann beträgt der Pegel <Zeit> <Pegel> dB(A)

      Beispiele:
        | Tag        | von   | bis   | Zeit    | Pegel |
        | 08.03.2026 | 11:00 | 15:00 | mittags | 60    |
        | 08.03.2026 | 11:00 | 15:00 | tags    | 53,47 |
        | 08.03.2026 | 13:00 | 15:00 | tags    | 56,99 |
        | 08.03.2026 | 10:00 | 12:00 | tags    | 53,47 |
        | 01.05.2026 | 11:00 | 15:00 | mittags | 60    |
        | 01.05.2026 | 13:00 | 15:00 | tags    | 56,99 |
        | 01.05.2026 | 10:00 | 12:00 | tags    | 53,47 |

    Szenario: Eine Halbzeitpause unterbricht die Nutzung nicht
      Angenommen es zeigt vom 08.03.2026 13:00 bis zum 08.03.2026 15:30 60 dB(A)
      Und während der Messung lief die Anlage sonntags von 13 bis 14 Uhr
      Und während der Messung lief die Anlage sonntags von 14:30 bis 15:30 Uhr
      Dann beträgt der Pegel tags 56,99 dB(A)

    Szenariogrundriss: Ohne Nutzungszeit könnten drei Stunden mit <Pegel> dB(A) eine kurze Nutzung sein
      Über vier Stunden und nach dem Messabschlag wären es 4,2 dB weniger.
      Angenommen es zeigt vom 08.03.2026 09:00 bis zum 08.03.2026 20:00 30 dB(A)
      Und es zeigt vom 08.03.2026 14:20 bis zum 08.03.2026 17:20 <Pegel> dB(A)
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Von wann bis wann war die Anlage"

      Beispiele:
        | Pegel | Ergebnis | Frage |
        | 59    | erfüllt  | keine |
        | 60    | offen    | eine  |

    Szenariogrundriss: Ohne Nutzungszeit könnte eine Stunde am Mittag mit zweien von <Pegel> dB(A) am Abend zum Tag zählen
      Über neun Stunden und nach dem Messabschlag wären es zusammen 55,4 oder 56,1 dB(A).
      Angenommen es zeigt vom 08.03.2026 09:00 bis zum 08.03.2026 20:00 30 dB(A)
      Und es zeigt vom 08.03.2026 13:00 bis zum 08.03.2026 14:00 61 dB(A)
      Und es zeigt vom 08.03.2026 18:00 bis zum 08.03.2026 20:00 <Pegel> dB(A)
      Dann lautet das Ergebnis tags "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis |
        | 64    | erfüllt  |
        | 64,8  | offen    |

  Regel: Tage mit längerer Nutzung, die nicht gemessen sind, könnten ebenso laut sein

    Szenariogrundriss: Dienstags sind zwei Stunden mit <Pegel> dB(A) gemessen, samstags wird sechs gespielt
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 03.03.2026 16:00 bis zum 03.03.2026 18:00 <Pegel> dB(A)
      Und während der Messung lief die Anlage dienstags von 16 bis 18 Uhr
      Und während der Messung lief die Anlage samstags von 10 bis 16 Uhr
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "„Samstag“ ist länger"

      Beispiele:
        | Pegel | Vorbehalt |
        | 61    | keinen    |
        | 62    | einen     |

  Regel: Nr. 3.1 und 3.2.2 – Gerät, Wetter und Fremdgeräusch müssen stimmen

    Szenario: Das Ergebnis einer Messung nennt das als Annahme
      Angenommen eine Quelle "Spiel" mit 40 dB(A) am Immissionsort
      Und die Pegel stammen aus einer Messung
      Dann gibt es eine Annahme mit "ab 200 m Abstand bei Mitwind und mindestens 6 dB über dem Fremdgeräusch"
      Angenommen die Pegel stammen aus einer Prognose
      Dann gibt es keine Annahme mit "geeichten Gerät"
