# language: de
Funktionalität: Was eine Messung offenlässt
  Der 2. März 2026 ist ein Montag. Die erwarteten Pegel folgen aus Gleichung G2 der TA Lärm.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und keine Vorbelastung

  Regel: Zeigt eine Messung Impulse von 2 dB oder mehr, muss der Fall über sie entscheiden, wo es darauf ankommt

    Szenariogrundriss: Zehn Minuten der Nacht mit <Pegel> dB(A) und Takten von <Takt> dB(A)
      Auf die Stunde bezogen sind es 7,78 dB weniger.
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 22:10 <Pegel> dB(A) mit Spitzen von <Takt> dB(A)
      Und während der Messung lief die Anlage täglich von 22 bis 22:10 Uhr
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Dann lautet das Ergebnis nachts "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "Stammen die Impulse"
      Angenommen das gemessene Geräusch ist nicht impulshaltig
      Dann lautet das Ergebnis nachts "erfüllt"
      Angenommen das gemessene Geräusch ist impulshaltig
      Dann lautet das Ergebnis nachts "<mit Impulsen>"

      Beispiele:
        | Pegel | Takt | Ergebnis | Frage | mit Impulsen  |
        | 47    | 48,9 | erfüllt  | keine | nicht erfüllt |
        | 47    | 49   | offen    | eine  | nicht erfüllt |
        | 42    | 48   | erfüllt  | keine | erfüllt       |

    Szenariogrundriss: Weniger als 2 dB ergeben einen Vorbehalt, wo sie entscheiden (<Pegel> und <Takt> dB(A))
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 22:10 <Pegel> dB(A) mit Spitzen von <Takt> dB(A)
      Und während der Messung lief die Anlage täglich von 22 bis 22:10 Uhr
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Dann gibt es <Vorbehalt> Vorbehalt mit "etwas über dem gewerteten Pegel"

      Beispiele:
        | Pegel | Takt | Vorbehalt |
        | 47    | 48,9 | einen     |
        | 48    | 48,5 | einen     |
        | 47    | 48   | keinen    |
        | 47    | 49   | keinen    |

    Szenariogrundriss: Dasselbe gilt für die kurze Messung einer Quelle (Takte von <Takt> dB(A))
      Acht Stunden von sechzehn sind 3,01 dB weniger.
      Angenommen eine Quelle "Presse"
      Und sie läuft werktags von 8 bis 16 Uhr
      Und für die Quelle zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 10:10 58 dB(A) mit Spitzen von <Takt> dB(A)
      Dann gibt es <Vorbehalt> Vorbehalt mit "etwas über dem gewerteten Pegel"

      Beispiele:
        | Takt | Vorbehalt |
        | 58,4 | keinen    |
        | 59,5 | einen     |

    Szenariogrundriss: Ein Zuschlag von 3 dB deckt Takte von <Takt> dB(A) über 44 dB(A) oder nicht
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 22:10 44 dB(A) mit Spitzen von <Takt> dB(A)
      Und während der Messung lief die Anlage täglich von 22 bis 22:10 Uhr
      Und das gemessene Geräusch bekommt 3 dB für Impulse
      Dann beträgt der Pegel nachts 39,22 dB(A)
      Und lautet das Ergebnis nachts "<Ergebnis>"

      Beispiele:
        | Takt | Ergebnis |
        | 48   | erfüllt  |
        | 49   | offen    |

    Szenariogrundriss: Die kurze Messung einer Quelle mit <Pegel> dB(A) und Takten von <Takt> dB(A)
      Angenommen eine Quelle "Presse"
      Und sie läuft werktags von 8 bis 16 Uhr
      Und für die Quelle zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 10:05 <Pegel> dB(A) mit Spitzen von <Takt> dB(A)
      Und sie hat einen Tonzuschlag von 0 dB
      Dann lautet das Ergebnis tags "<Ergebnis>"
      Angenommen das gemessene Geräusch ist nicht impulshaltig
      Dann lautet das Ergebnis tags "erfüllt"

      Beispiele:
        | Pegel | Takt | Ergebnis |
        | 57    | 58,9 | erfüllt  |
        | 57    | 59   | offen    |
        | 52    | 58   | erfüllt  |

  Regel: Was eine Aufzeichnung nicht zeigt, wird versucht und steht als Vorbehalt neben dem Ergebnis

    Grundlage:
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf

    Szenariogrundriss: Töne oder Impulse könnten zu <Pegel> dB(A) noch 3 dB bringen
      Angenommen es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 <Pegel> dB(A)
      Und während der Messung lief die Anlage täglich von 22 bis 23 Uhr
      Und das gemessene Geräusch <geklärt>
      Dann gibt es <Vorbehalt> Vorbehalt mit "<offen>"

      Beispiele:
        | Pegel | geklärt                | offen       | Vorbehalt |
        | 37    | ist nicht impulshaltig | Zu Tönen    | keinen    |
        | 38    | ist nicht impulshaltig | Zu Tönen    | einen     |
        | 37    | bekommt 0 dB für Töne  | Zu Impulsen | keinen    |
        | 38    | bekommt 0 dB für Töne  | Zu Impulsen | einen     |

    Szenariogrundriss: Ohne Maximalpegel könnten Spitzen 20 dB über der lautesten Zeile von <Pegel> dB(A) liegen
      Angenommen es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 30 dB(A)
      Und es zeigt vom 02.03.2026 22:20 bis zum 02.03.2026 22:30 <Pegel> dB(A)
      Und während der Messung lief die Anlage täglich von 22 bis 23 Uhr
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Geräuschspitzen"

      Beispiele:
        | Pegel | Vorbehalt |
        | 40    | keinen    |
        | 41    | einen     |

    Szenariogrundriss: Auch <Pegel> dB(A) von <von> bis <bis> Uhr, außerhalb der Betriebszeit, könnten von der Anlage stammen
      Angenommen es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 12:00 50 dB(A)
      Und es zeigt vom 02.03.2026 <von> bis zum 02.03.2026 <bis> <Pegel> dB(A)
      Und während der Messung lief die Anlage montags von 10 bis 12 Uhr
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Und das gemessene Geräusch ist nicht impulshaltig
      Dann beträgt der Pegel tags 40,97 dB(A)
      Und lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "außerhalb der genannten Betriebszeit"

      Beispiele:
        | von   | bis   | Pegel | Vorbehalt |
        | 12:00 | 14:00 | 64    | keinen    |
        | 12:00 | 14:00 | 65    | einen     |
        | 22:00 | 23:00 | 40    | keinen    |
        | 22:00 | 23:00 | 41    | einen     |

    Szenariogrundriss: Gemessen sind zwei Stunden mit <Pegel> dB(A); die Anlage läuft auch <Tage> von <von> bis <bis> Uhr
      Acht von 16 Stunden ergäben 3,01 dB weniger, zwei Stunden mit dem Zuschlag für Ruhezeiten 3,03 dB weniger.
      Angenommen es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 12:00 <Pegel> dB(A)
      Und während der Messung lief die Anlage montags von 10 bis 12 Uhr
      Und während der Messung lief die Anlage <Tage> von <von> bis <bis> Uhr
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Und das gemessene Geräusch ist nicht impulshaltig
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "länger oder empfindlicher"

      Beispiele:
        | Pegel | Tage     | von | bis | Vorbehalt |
        | 58    | samstags | 8   | 16  | keinen    |
        | 59    | samstags | 8   | 16  | einen     |
        | 58    | sonntags | 13  | 15  | keinen    |
        | 59    | sonntags | 13  | 15  | einen     |
        | 64    | samstags | 14  | 16  | keinen    |

  Regel: Sagt die Datei nicht, ob ihre Uhrzeit eine Zeile beginnt oder beendet, wird beides versucht

    Szenariogrundriss: Die Zeile mit der Uhrzeit 6:00 hat <Pegel> dB(A)
      Endet sie um 6:00, hat die letzte Stunde der Nacht fünf Zeilen mit 30 dB(A) und diese.
      Angenommen dort zeichnet ein Messgerät alle 600 Sekunden auf
      Und es zeigt vom 03.03.2026 05:00 bis zum 03.03.2026 06:00 30 dB(A)
      Und es zeigt vom 03.03.2026 06:00 bis zum 03.03.2026 06:10 <Pegel> dB(A)
      Und während der Messung lief die Anlage täglich von 5 bis 6 Uhr
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "den Beginn oder das Ende"

      Beispiele:
        | Pegel | Vorbehalt |
        | 47    | keinen    |
        | 49    | einen     |

    Szenariogrundriss: Auch eine einzige Sekunde kann die Spitze der Nacht sein (<Spitze> dB(A))
      Angenommen dort zeichnet ein Messgerät alle 1 Sekunden auf
      Und es zeigt vom 03.03.2026 05:00 bis zum 03.03.2026 06:00 30 dB(A) mit Spitzen von 32 dB(A)
      Und es zeigt vom 03.03.2026 06:00 bis zum 03.03.2026 06:01 40 dB(A) mit Spitzen von <Spitze> dB(A)
      Und während der Messung lief die Anlage täglich von 5 bis 6 Uhr
      Dann gibt es <Vorbehalt> Vorbehalt mit "den Beginn oder das Ende"

      Beispiele:
        | Spitze | Vorbehalt |
        | 60     | keinen    |
        | 61     | einen     |

  Regel: Ist sonst alles angegeben, bleibt der Vorbehalt zur Betriebszeit

    Szenario: Vier statt zwei Stunden mit 63 dB(A) ergäben 57 dB(A)
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 14:00 63 dB(A) mit Spitzen von 63 dB(A)
      Und während der Messung lief die Anlage montags von 10 bis 12 Uhr
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Und das gemessene Geräusch ist nicht impulshaltig
      Dann gibt es einen Vorbehalt mit "außerhalb der genannten Betriebszeit"

    Szenario: Acht Stunden am Samstag mit 59 dB(A) ergäben 56 dB(A)
      Angenommen dort zeichnet ein Messgerät alle 5 Sekunden auf
      Und es zeigt vom 02.03.2026 10:00 bis zum 02.03.2026 12:00 59 dB(A) mit Spitzen von 59 dB(A)
      Und während der Messung lief die Anlage montags von 10 bis 12 Uhr
      Und während der Messung lief die Anlage samstags von 8 bis 16 Uhr
      Und das gemessene Geräusch bekommt 0 dB für Töne
      Und das gemessene Geräusch ist nicht impulshaltig
      Dann gibt es einen Vorbehalt mit "länger oder empfindlicher"

  Regel: Was die Datei zeigt, aber nicht sicher ist, ergibt einen Vorbehalt, wo es entscheidet

    Szenariogrundriss: Spitzen von <Spitze> dB(A) unter „<Spalte>“; nachts sind 60 dB(A) erlaubt
      „Fast“ zeigt bis zu 9 dB mehr als „Slow“.
      Angenommen dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 35 dB(A) mit Spitzen von <Spitze> dB(A)
      Und die Spalte der Spitzen heißt "<Spalte>"
      Und während der Messung lief die Anlage täglich von 22 bis 23 Uhr
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es <Slow> Vorbehalt mit "Zeitbewertung ihrer Maxima"
      Und gibt es <ungewertet> Vorbehalt mit "die nicht gewertet sind"

      Beispiele:
        | Spalte | Spitze | Ergebnis      | Slow   | ungewertet |
        | Lmax   | 51     | erfüllt       | keinen | keinen     |
        | Lmax   | 52     | erfüllt       | einen  | keinen     |
        | Lmax   | 61     | nicht erfüllt | keinen | keinen     |
        | LAFmax | 52     | erfüllt       | keinen | keinen     |
        | LASmax | 60     | erfüllt       | keinen | keinen     |
        | LASmax | 61     | erfüllt       | keinen | einen      |

    Szenariogrundriss: Eine Minute ohne Mittelungspegel kann so laut sein wie ihre Spitze von <Spitze> dB(A)
      Neben 59 Minuten mit 35 dB(A) ergeben 56 dB(A) für die Stunde 39,9 dB(A), 58 dB(A) aber 41,3 dB(A).
      Angenommen dort zeichnet ein Messgerät alle 60 Sekunden auf
      Und es zeigt vom 02.03.2026 22:00 bis zum 02.03.2026 23:00 35 dB(A) mit Spitzen von 40 dB(A)
      Und in der Zeile vom 02.03.2026 22:30 steht als Mittelungspegel "" und als Spitze "<Spitze>"
      Und während der Messung lief die Anlage täglich von 22 bis 23 Uhr
      Dann lautet das Ergebnis nachts "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "die nicht gewertet sind"

      Beispiele:
        | Spitze | Vorbehalt |
        | 56     | keinen    |
        | 58     | einen     |
