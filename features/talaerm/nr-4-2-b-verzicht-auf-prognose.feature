# language: de
Funktionalität: TA Lärm Nr. 4.2 Buchst. b – Verzicht auf eine Prognose

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist nicht genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "WA"
    Und die Erfahrung mit vergleichbaren Anlagen sagt zu "vergleichbare_anlagen": "drei Kühlzellen desselben Typs"

  Regel: Satz 1 – Lässt die Erfahrung den Schutz erwarten, braucht es keine Prognose

    Grundlage:
      Angenommen die Erfahrung mit vergleichbaren Anlagen sagt zu "konstruktion": "gekapselt"
      Und die Erfahrung mit vergleichbaren Anlagen sagt zu "schallleistung": "55 dB(A)"
      Und die Erfahrung mit vergleichbaren Anlagen sagt zu "betriebszeiten": "werktags 8 bis 18 Uhr"
      Und die Erfahrung mit vergleichbaren Anlagen sagt zu "abschirmung": "hinter der Garage"
      Und die Erfahrung mit vergleichbaren Anlagen sagt zu "abstand_und_gebiet": "40 m, WA"

    Szenario: Das beurteilt die Behörde
      Dann lautet das Gesamtergebnis "Ermessen"
      Angenommen die Behörde erwartet danach den Schutz der Nachbarschaft
      Dann lautet das Gesamtergebnis "bedingt erfüllt"
      Und gibt es einen Vorbehalt mit "keinen Pegel geprüft"
      Und gibt es eine Auflage mit "werktags 8 bis 18 Uhr"
      Und gibt es eine Annahme mit "anderen Anlagen"
      Und nennt der Entwurf der Nebenbestimmungen "Immissionsrichtwerte nach Nr. 6"
      Und nennt der Entwurf der Nebenbestimmungen nicht "kein Geräusch beurteilt"

    Szenariogrundriss: Es bleibt bei der Prognose, wenn gilt: <Umstand>
      Angenommen die Behörde erwartet danach den Schutz der Nachbarschaft
      Und <Umstand>
      Dann lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es einen Hinweis mit "Erfahrungswerte entscheiden hier nicht"

      Beispiele:
        | Umstand                                                        | Ergebnis      |
        | die Behörde erwartet danach nicht den Schutz der Nachbarschaft | offen         |
        | die Anlage ist genehmigungsbedürftig                           | offen         |
        | es geht um eine Überwachung                                    | offen         |
        | eine Vorbelastung von 39 dB(A) nachts                          | offen         |
        | der Bescheid erlaubt dort 30 dB(A) nachts                      | offen         |
        | ein Beurteilungspegel von 41 dB(A) nachts                      | nicht erfüllt |
        | ein Spitzenpegel von 61 dB(A) nachts                           | nicht erfüllt |
        | eine Quelle "Kühler" mit 41 dB(A) am Immissionsort             | nicht erfüllt |

    Szenariogrundriss: Der Hinweis nennt, was entgegensteht: <Text>
      Angenommen die Behörde erwartet danach den Schutz der Nachbarschaft
      Und in der Falldatei steht "immissionsorte: [{id: A, gebiet: WA, <Angabe>}]"
      Dann lautet das Gesamtergebnis "offen"
      Und gibt es einen Hinweis mit "<Text>"

      Beispiele:
        | Angabe                                           | Text                      |
        | bescheid: {nacht: 30}                            | nennt auch „bescheid“     |
        | zwischenwert: {nacht: 35}                        | nennt auch „zwischenwert“ |
        | sonderfall: {umstaende: Pfeifen, zumutbar: nein} | für unzumutbar („Pfeifen“ |

    Szenario: Eine erhöhte Vorbelastung verlangt Pegel
      Angenommen in der Falldatei steht "anlage: {genehmigungsbeduerftig: nein, vorbelastung_erhoeht: ja, erfahrungswerte: {vergleichbare_anlagen: drei Zellen}}"
      Dann gibt es einen Hinweis mit "nennt auch „vorbelastung_erhoeht“"

    Szenariogrundriss: Was Nr. 1 ausnimmt, bleibt ausgenommen (Kaliber <Kaliber> mm)
      Angenommen die Anlage ist von der Art "schiessplatz"
      Und geschossen wird mit Kaliber <Kaliber> mm
      Dann lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Kaliber | Ergebnis        |
        | 19      | Ermessen        |
        | 20      | nicht anwendbar |

  Regel: Satz 2 – Konstruktion, Schallleistung, Betriebszeiten, Abschirmung, Abstand und Gebiet sind zu berücksichtigen

    Szenariogrundriss: Was fehlt, wird erfragt (<Angabe>)
      Angenommen die Behörde erwartet danach den Schutz der Nachbarschaft
      Dann gibt es eine Rückfrage mit "<Frage>"
      Angenommen die Erfahrung mit vergleichbaren Anlagen sagt zu "<Angabe>": "wie dort"
      Dann gibt es keine Rückfrage mit "<Frage>"
      Und lautet das Gesamtergebnis "offen"

      Beispiele:
        | Angabe             | Frage                     |
        | konstruktion       | Merkmale der Konstruktion |
        | schallleistung     | Welche Schallleistung     |
        | betriebszeiten     | Zu welchen Zeiten         |
        | abschirmung        | abgeschirmt               |
        | abstand_und_gebiet | in welchem Gebiet         |
