# language: de
Funktionalität: Entwürfe für Nebenbestimmungen und Nachforderung

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"

  Regel: Nebenbestimmungen halten fest, worauf ein bestandener Fall beruht

    Grundlage:
      Angenommen die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"

    Szenario: Höchstwerte, Betriebszeit und Schallleistung
      Angenommen keine Vorbelastung
      Und eine Quelle "Stapler" mit einer Schallleistung von 95 dB(A)
      Und sie hat eine höchste Schallleistung von 105 dB(A)
      Und sie steht 25 m vom Immissionsort entfernt
      Und sie läuft montags bis freitags zwischen 7 und 20 Uhr für 2 Stunden
      Dann nennt der Entwurf der Nebenbestimmungen "Entwurf: Nebenbestimmungen"
      Und nennt der Entwurf der Nebenbestimmungen "Die Behörde prüft vor der Übernahme"
      Und nennt der Entwurf der Nebenbestimmungen "tags 55 dB(A) nicht überschreiten"
      Und nennt der Entwurf der Nebenbestimmungen "tags 85 dB(A) nicht überschreiten"
      Und nennt der Entwurf der Nebenbestimmungen "montags bis freitags von 07:00 bis 20:00 Uhr für höchstens 2 h"
      Und nennt der Entwurf der Nebenbestimmungen "„Stapler“ darf 95 dB(A) nicht überschreiten"

    Szenariogrundriss: Der Höchstwert lässt der Vorbelastung von <Vorbelastung> dB(A) ihren Anteil
      Angenommen ein Beurteilungspegel von 33 dB(A) nachts
      Und eine Vorbelastung von <Vorbelastung> dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "nachts <Höchstwert> dB(A) nicht"

      Beispiele:
        | Vorbelastung | Höchstwert |
        | 36           | 37         |
        | 50           | 34         |

    Szenario: Auflagen gehen mit ihrer Fundstelle in den Entwurf ein
      Angenommen die Behörde lässt die Nacht um 23 Uhr beginnen
      Und ein Beurteilungspegel von 36 dB(A) nachts
      Und eine Vorbelastung von 39 dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "(TA Lärm Nr. 3.2.1 Abs. 3; betrifft"
      Und nennt der Entwurf der Nebenbestimmungen "Nachtruhe zu sichern. (TA Lärm Nr. 6.4"

    Szenario: Ein nicht erfüllter Fall bekommt keine, auch nicht für seine bestandenen Prüfungen
      Angenommen keine Vorbelastung
      Und eine Quelle "Lüfter" mit 45 dB(A) am Immissionsort
      Dann lautet das Ergebnis tags "erfüllt"
      Und gibt es keinen Entwurf

  Regel: Nachgefordert wird nur, was ein Antragsteller beantworten kann

    Szenario: Die Vorbelastung ermittelt sein Gutachter
      Angenommen die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Dann nennt der Entwurf der Nachforderung "Entwurf: Nachforderung"
      Und nennt der Entwurf der Nachforderung "bis zum [Datum]"
      Und nennt der Entwurf der Nachforderung "die Vorbelastung durch andere Anlagen?"
      Und nennt der Entwurf der Nachforderung nicht "tragen Sie"

    Szenario: Was in die Falldatei zu schreiben ist, geht ihn nichts an
      Angenommen die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung
      Und ein Beurteilungspegel von 44 dB(A) nachts
      Und ständige Fremdgeräusche von 50 dB(A) nachts
      Dann gibt es eine Rückfrage mit "(0 für keinen)"
      Und nennt der Entwurf der Nachforderung "Welchen Impulszuschlag"
      Und nennt der Entwurf der Nachforderung nicht "0 für keinen"

    Szenario: Den Schutzanspruch bestimmt die Behörde
      Angenommen die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "SO"
      Und keine Vorbelastung
      Und ein Beurteilungspegel von 38 dB(A) nachts
      Dann gibt es eine Rückfrage mit "zu schützen"
      Und gibt es keinen Entwurf

  Regel: In der Überwachung gibt es keinen Antragsteller

    Szenariogrundriss: Kein Entwurf, wenn der Fall <Ergebnis> ist
      Angenommen es geht um eine Überwachung
      Und die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es keinen Entwurf

      Beispiele:
        | Pegel | Ergebnis |
        | 30    | erfüllt  |
        | 38    | offen    |

  Regel: Der Entwurf lässt nichts zu, was das Ergebnis nicht deckt

    Grundlage:
      Angenommen die Anlage ist genehmigungsbedürftig
      Und ein Immissionsort im Gebiet "WA"
      Und keine Vorbelastung

    Szenario: Eine Zeit ohne Pegel bleibt nicht frei, ebenso wenig die Spitzen
      Angenommen ein Beurteilungspegel von 50 dB(A) tags
      Dann nennt der Entwurf der Nebenbestimmungen "nachts kein Geräusch beurteilt"
      Und nennt der Entwurf der Nebenbestimmungen nicht "tags und nachts"
      Und nennt der Entwurf der Nebenbestimmungen "tags nicht geprüft"
      Und nennt der Entwurf der Nebenbestimmungen "Tieffrequente Geräusche sind nicht geprüft"
      Und nennt der Entwurf der Nebenbestimmungen "wie es in den geprüften Unterlagen beschrieben ist"

    Szenario: Auch eine Quelle, die am lautesten Tag schweigt, bekommt ihre Betriebszeit
      Angenommen eine Quelle "Säge" mit 50 dB(A) am Immissionsort
      Und sie läuft montags bis freitags von 7 bis 20 Uhr
      Und eine Quelle "Pumpe" mit 30 dB(A) am Immissionsort
      Und sie läuft sonntags von 23 bis 1 Uhr
      Und eine Quelle "Kehrmaschine" mit 40 dB(A) am Immissionsort
      Und sie läuft sonntags von 10 bis 11 Uhr
      Dann nennt der Entwurf der Nebenbestimmungen "„Kehrmaschine“ darf nur betrieben werden: sonntags von 10:00 bis 11:00 Uhr."
      Und nennt der Entwurf der Nebenbestimmungen "sonntags von 23:00 bis 01:00 Uhr des Folgetags"
      Und nennt der Entwurf der Nebenbestimmungen "Für Feiertage gilt, was für Sonntage genannt ist"
      Und nennt der Entwurf der Nebenbestimmungen nicht "kein Geräusch beurteilt"

    Szenario: Zuschläge dürfen nicht höher ausfallen als angesetzt
      Angenommen eine Quelle "Lüfter" mit 30 dB(A) am Immissionsort
      Und eine Quelle "Pumpe" mit 25 dB(A) am Immissionsort
      Und sie hat einen Impulszuschlag von 6 dB
      Und eine Quelle "Trafo" mit 25 dB(A) am Immissionsort
      Und sie hat einen Tonzuschlag von 3 dB
      Und sie hat einen Taktmaximal-Mittelungspegel von 27 dB(A)
      Dann nennt der Entwurf der Nebenbestimmungen "von „Lüfter“ und „Pumpe“ dürfen keinen Zuschlag für Ton-"
      Und nennt der Entwurf der Nebenbestimmungen "von „Trafo“ dürfen für Ton- und Informationshaltigkeit höchstens 3 dB"
      Und nennt der Entwurf der Nebenbestimmungen "von „Lüfter“ dürfen keinen Zuschlag für Impuls"
      Und nennt der Entwurf der Nebenbestimmungen "von „Pumpe“ dürfen für Impulshaltigkeit höchstens 6 dB"
      Und nennt der Entwurf der Nebenbestimmungen "Impulse von „Trafo“ dürfen nicht lauter"
      Und nennt der Entwurf der Nebenbestimmungen nicht "Feiertage"

    Szenario: Die Quelle eines seltenen Ereignisses läuft nur dann
      Angenommen eine Quelle "Fest" mit 50 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und das Ereignis findet an 4 Tagen im Jahr statt
      Und die Behörde hat das Ereignis zugelassen
      Dann nennt der Entwurf der Nebenbestimmungen "„Fest“ darf nur bei den seltenen Ereignissen betrieben werden"
      Und nennt der Entwurf der Nebenbestimmungen "tags und nachts kein Geräusch beurteilt"

    Szenario: Ein Bauteil braucht seine Dämmung und seine Ausrichtung
      Angenommen ein Bauteil "Tor" von 12 m² mit 20 dB Schalldämmung vor einem Innenpegel von 85 dB(A)
      Und sie steht 60 m vom Immissionsort entfernt
      Und sie hat ein Richtwirkungsmaß von -5 dB
      Dann nennt der Entwurf der Nebenbestimmungen "12 m² ein Schalldämm-Maß von mindestens 20 dB"
      Und nennt der Entwurf der Nebenbestimmungen "Der Innenpegel darf 85 dB(A) nicht"
      Und nennt der Entwurf der Nebenbestimmungen "Eigenabschirmung, die für „Tor“ angesetzt ist"

    Szenariogrundriss: Wand, Gebäude und Boden zählen, wenn das Verfahren „<Verfahren>“ mit ihnen rechnet
      Angenommen gerechnet wird nach "<Verfahren>"
      Und er liegt bei 200 m Ost und 0 m Nord in 5 m Höhe
      Und der Bodenfaktor ist 1
      Und eine 4 m hohe Wand entlang (10; -20) (10; 20)
      Und das Hindernis hat den Absorptionsgrad 0,8
      Und ein 9 m hohes Gebäude auf (50; -10) (70; -10) (70; 10) (50; 10)
      Und eine Fahrstrecke entlang (0; -5) (0; 5) in 1 m Höhe mit 63 dB(A) je Meter und 4 Fahrten je Stunde
      Und sie hat eine höchste Schallleistung von 100 dB(A)
      Dann nennt der Entwurf der Nebenbestimmungen <Wand>
      Und nennt der Entwurf der Nebenbestimmungen <Gebäude>
      Und nennt der Entwurf der Nebenbestimmungen <Boden>
      Und nennt der Entwurf der Nebenbestimmungen "auf 4 je Betriebsstunde begrenzt"
      Und nennt der Entwurf der Nebenbestimmungen "Schallleistungspegel von 100 dB(A) nicht"

      Beispiele:
        | Verfahren    | Wand                                                    | Gebäude                                | Boden           |
        | ISO 9613-2   | "(40 m lang, 4 m hoch, Absorptionsgrad mindestens 0,8)" | "(9 m hoch, ohne Reflexion gerechnet)" | "porösen Boden" |
        | überschlägig | nicht "Wand"                                            | nicht "Bebauung"                       | nicht "Boden"   |

    Szenario: Eine Quelle mit Nachtmodus bekommt beide Werte, und ihre Aufstellung bleibt
      Angenommen eine Quelle "Wärmepumpe" mit einer Schallleistung von 72 dB(A) tags
      Und sie hat nachts eine Schallleistung von 62 dB(A)
      Und sie steht 10 m vom Immissionsort entfernt
      Und sie steht an einer Wand
      Dann nennt der Entwurf der Nebenbestimmungen "72 dB(A)"
      Und nennt der Entwurf der Nebenbestimmungen "62 dB(A)"
      Und nennt der Entwurf der Nebenbestimmungen "an höchstens einer Wand"

    Szenario: Gezählte Vorgänge sind nach Zahl und Schallleistung begrenzt
      Angenommen eine Quelle "Hubwagen" mit einer Schallleistung von 88 dB(A) je Vorgang und Stunde
      Und sie steht 50 m vom Immissionsort entfernt
      Und sie steht frei
      Und sie hat werktags zwischen 7 und 20 Uhr 32 Vorgänge
      Dann nennt der Entwurf der Nebenbestimmungen "einen Schallleistungspegel von 88 dB(A)"
      Und nennt der Entwurf der Nebenbestimmungen "höchstens 32"
      Und nennt der Entwurf der Nebenbestimmungen "die freie Aufstellung"

    Szenario: Eine Quelle mit eigenen Terminen läuft nur an diesen
      Angenommen eine Quelle "Fest" mit 50 dB(A) am Immissionsort
      Und sie gehört zu einem seltenen Ereignis
      Und sie läuft nur am "10.06.2026"
      Und das Ereignis findet statt am "10.06.2026"
      Und die Behörde hat das Ereignis zugelassen
      Dann nennt der Entwurf der Nebenbestimmungen "nur an diesen Tagen betrieben werden: 10.06.2026"

    Szenario: Eine Notquelle läuft nur im Notfall, und ihr Pegel wird kein Höchstwert
      Angenommen die Behörde hat eine Notsituation festgestellt
      Und eine Quelle "Lüfter" mit 38 dB(A) am Immissionsort
      Und eine Quelle "Notstrom" mit 63 dB(A) am Immissionsort
      Und sie hat einen Spitzenpegel von 68 dB(A)
      Und sie läuft nur in der Notsituation
      Dann nennt der Entwurf der Nebenbestimmungen "„Notstrom“ darf nur betrieben werden, um eine Gefahr"
      Und nennt der Entwurf der Nebenbestimmungen nicht "nachts 63 dB(A)"

    Szenario: Der Höchstwert liegt nie über dem Bescheid
      Angenommen der Bescheid erlaubt dort 36 dB(A) nachts
      Und ein Beurteilungspegel von 35 dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "nachts 36 dB(A) nicht"
      Und nennt der Entwurf der Nebenbestimmungen nicht "40 dB(A)"

    Szenario: Der Höchstwert liegt nie unter dem Pegel, der bestanden hat
      Angenommen ein Beurteilungspegel von 36,2 dB(A) nachts
      Und eine Vorbelastung von 38 dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "nachts 36,2 dB(A) nicht"

    Szenario: Ein seltenes Ereignis bekommt nur einen Höchstwert, den der Nr. 6.3
      Angenommen im Regelbetrieb ist dort nichts zu hören
      Und ein seltenes Ereignis mit einem Beurteilungspegel von 45 dB(A) nachts
      Und das Ereignis findet an 2 Tagen im Jahr statt
      Und die Behörde hat das Ereignis zugelassen
      Dann nennt der Entwurf der Nebenbestimmungen "bei seltenen Ereignissen nachts 55 dB(A) nicht"
      Und nennt der Entwurf der Nebenbestimmungen nicht "45 dB(A)"
