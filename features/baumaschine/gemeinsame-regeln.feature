# language: de
Funktionalität: Emissionsrichtwerte für Baumaschinen – gemeinsame Regeln
  Die Beispiele betreffen einen kleinen Radlader im Standlauf; sein Richtwert ist 82 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "Baumaschinen"
    Und der Stichtag ist der 01.06.1978
    Und eine Maschine der Art "Radlader"

  Regel: Nr. 1 – Die Vorschriften galten für gewerblich eingesetzte Maschinen, bis 2002

    Grundlage:
      Angenommen sie leistet 100 kW
      Und der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)

    Szenario: Für privaten Einsatz gelten sie nicht
      Angenommen sie wird nicht gewerblich eingesetzt
      Dann lautet das Gesamtergebnis "nicht anwendbar"

    Szenariogrundriss: Nach dem 5. September 2002 ist das Ergebnis historisch: Stichtag <Stichtag>
      Angenommen der Stichtag ist der <Stichtag>
      Dann lautet das Gesamtergebnis "erfüllt"
      Und gibt es <Hinweis> Hinweis mit "historisch"

      Beispiele:
        | Stichtag   | Hinweis |
        | 05.09.2002 | keinen  |
        | 06.09.2002 | einen   |

  Regel: Nr. 2.1 – Der Richtwert hängt von Größe und Vorgang ab

    Szenario: Ohne die Leistung bleibt die Prüfung offen
      Angenommen der Vorgang "Standlauf" mit einem Emissionspegel von 80 dB(A)
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es eine Rückfrage mit "Leistung"

    Szenario: Für einen Vorgang ohne Richtwert wird die Leistung nicht erfragt
      Angenommen der Vorgang "Mischen" mit einem Emissionspegel von 80 dB(A)
      Dann lautet das Ergebnis beim Vorgang "Mischen" "nicht anwendbar"
      Und gibt es keine Rückfrage mit "Leistung"

    Szenario: Ein fremder Vorgang wird nicht geprüft, ein fehlender wird genannt
      Angenommen sie leistet 100 kW
      Und der Vorgang "Mischen" mit einem Emissionspegel von 80 dB(A)
      Und der Fall nennt dafür einen Richtwert von 90 dB(A)
      Dann lautet das Ergebnis beim Vorgang "Mischen" "nicht anwendbar"
      Und gibt es einen Hinweis mit "„Vorbeifahrt“ hat ebenfalls einen Richtwert"
      Und gibt es einen Hinweis mit "Richtwert ist nicht angewandt"

  Regel: Nr. 2.3 – Nach mehr als zwei Jahren sind 3 dB mehr erlaubt

    Grundlage:
      Angenommen sie leistet 100 kW

    Szenariogrundriss: <Pegel> dB(A), in Betrieb seit dem <seit>
      Angenommen sie ist seit dem <seit> in Betrieb
      Und der Vorgang "Standlauf" mit einem Emissionspegel von <Pegel> dB(A)
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | seit       | Pegel | Ergebnis      |
        | 01.06.1976 | 82    | erfüllt       |
        | 01.06.1976 | 83    | nicht erfüllt |
        | 31.05.1976 | 85    | erfüllt       |
        | 31.05.1976 | 86    | nicht erfüllt |

    Szenariogrundriss: <Pegel> dB(A) bei unbekanntem Alter
      Angenommen der Vorgang "Standlauf" mit einem Emissionspegel von <Pegel> dB(A)
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 82    | erfüllt       |
        | 83    | offen         |
        | 85    | offen         |
        | 86    | nicht erfüllt |

  Regel: Nr. 4 – Mindestens 5 dB unter dem Richtwert entsprechen erhöhten Schallschutzanforderungen

    Szenariogrundriss: <Pegel> dB(A) einer älteren Maschine
      Angenommen sie leistet 100 kW
      Und sie ist seit dem 01.01.1973 in Betrieb
      Und der Vorgang "Standlauf" mit einem Emissionspegel von <Pegel> dB(A)
      Dann gibt es <Hinweis> Hinweis mit "erhöhten Schallschutzanforderungen"

      Beispiele:
        | Pegel | Hinweis |
        | 77    | einen   |
        | 78    | keinen  |
