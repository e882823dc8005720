# language: de
Funktionalität: Emissionsrichtwerte für Baumaschinen – Vorbehalte
  Ein kleiner Radlader darf im Standlauf 82 dB(A) erreichen.

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"
    Und der Stichtag ist der 01.06.1978

  Regel: Was nicht geprüft ist, steht neben dem Ergebnis

    Szenariogrundriss: Das heutige Recht, am <Stichtag>
      Angenommen eine Maschine der Art "Radlader"
      Und sie leistet 100 kW
      Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
      Und der Stichtag ist der <Stichtag>
      Dann gibt es <Vorbehalt> Vorbehalt mit "historisch"

      Beispiele:
        | Stichtag   | Vorbehalt |
        | 05.09.2002 | keinen    |
        | 06.09.2002 | einen     |

    Szenario: Ein fehlender Vorgang
      Angenommen eine Maschine der Art "Radlader"
      Und sie leistet 100 kW
      Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
      Und der Vorgang "Arbeitszyklus" mit einem Emissionspegel von 80 dB(A)
      Dann gibt es einen Vorbehalt mit "Vorbeifahrt"
      Angenommen der Vorgang "Vorbeifahrt" mit einem Emissionspegel von 80 dB(A)
      Dann gibt es keinen Vorbehalt

  Regel: Eine Angabe ohne Wirkung steht neben dem Ergebnis, wenn sie es ändern würde

    Szenariogrundriss: Ein angegebener Richtwert von <Wert> dB(A)
      Angenommen eine Maschine der Art "Radlader"
      Und sie leistet 100 kW
      Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
      Und der Fall nennt dafür einen Richtwert von <Wert> dB(A)
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "angegebenen Richtwert"

      Beispiele:
        | Wert | Vorbehalt |
        | 80   | keinen    |
        | 79   | einen     |

    Szenariogrundriss: Eine Messlinie von <Umfang> m neben dem fertigen Pegel
      Angenommen eine Maschine der Art "Radlader"
      Und sie leistet 100 kW
      Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
      Und die Messlinie ist <Umfang> m lang
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Messlinie"

      Beispiele:
        | Umfang | Vorbehalt |
        | 83     | keinen    |
        | 84     | einen     |

  Regel: Wo Töne zählen, könnten sie ohne Angabe 3 dB ausmachen

    Szenariogrundriss: Ein Mischer mit <Pegel> dB(A)
      Angenommen eine Maschine der Art "Betonmischer"
      Und der Vorgang "Mischen", gemessen an 8 Punkten mit je <Pegel> dB(A)
      Und die Messlinie ist 63 m lang
      Und der Fall nennt dafür einen Richtwert von 75 dB(A)
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Vorbehalt> Vorbehalt mit "Töne"
      Angenommen an jedem Punkt kommen 0 dB für Töne hinzu
      Dann gibt es keinen Vorbehalt

      Beispiele:
        | Pegel | Vorbehalt |
        | 72    | keinen    |
        | 73    | einen     |
