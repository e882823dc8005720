# language: de
Funktionalität: DIN 45691 Abschnitt 4.6 – Kontingente für nur eine Zeit

  # Von TF 1 bis zum Immissionsort beträgt ΔL 18,84 dB.
  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)

  Regel: Setzt der Plan nur für die Nacht ein Kontingent fest, beschränkt er den Tag nicht

    Grundlage:
      Angenommen der Plan beschränkt die Geräusche nur nachts

    Szenariogrundriss: Ein Plan mit <LEK> dB
      Angenommen der Plan setzt nachts als Emissionskontingent <LEK> dB fest
      Und eine Vorbelastung von 60 dB(A) tags
      Dann lautet das Ergebnis für den Planwert tags "nicht anwendbar"
      Und lautet das Gesamtergebnis "<Ergebnis>"
      Und gibt es einen Hinweis mit "Der Plan setzt tags keine Kontingente fest"

      Beispiele:
        | LEK | Ergebnis      |
        | 58  | erfüllt       |
        | 59  | nicht erfüllt |

    Szenariogrundriss: Ein Vorhaben mit <Pegel> dB in der Nacht
      Angenommen der Plan setzt nachts als Emissionskontingent 55 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 70 dB(A) tags
      Und ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent tags "nicht anwendbar"
      Und lautet das Gesamtergebnis "<Ergebnis>"

      Beispiele:
        | Pegel | Ergebnis      |
        | 36,2  | erfüllt       |
        | 36,3  | nicht erfüllt |

    Szenario: Der Entwurf gibt den Tag nicht frei
      Angenommen der Plan setzt nachts als Emissionskontingent 55 dB fest
      Und das Vorhaben belegt die Teilfläche "TF 1"
      Und ein Beurteilungspegel von 70 dB(A) tags
      Und ein Beurteilungspegel von 30 dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "Der Plan setzt tags kein Kontingent fest"
      Und nennt der Entwurf der Nebenbestimmungen nicht "kein Geräusch beurteilt"
      Und nennt der Entwurf der Nebenbestimmungen nicht "70"

    Szenario: Die Suche gilt nur der Nacht
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann lauten die Kontingente nachts 58 dB
      Und ergibt die Gegenprobe "erfüllt"
      Und nennt der 1. Absatz der Festsetzung "für die Nacht (22 bis 6 Uhr) zuweist. Für den Tag (6 bis 22 Uhr) ist kein"

    Szenario: Ein Kontingent für den Tag widerspricht dem
      Angenommen der Plan setzt tags als Emissionskontingent 60 dB fest
      Dann wird der Fall zurückgewiesen mit "setzt der Plan tags nichts fest"

  Regel: Dasselbe gilt für einen Plan, der nur den Tag beschränkt

    Szenario: Die Suche gilt nur dem Tag
      Angenommen der Plan beschränkt die Geräusche nur tags
      Wenn die Kontingente mit dem Ziel gleichmäßig gesucht werden
      Dann lauten die Kontingente tags 73 dB
      Und nennt der 1. Absatz der Festsetzung "Für die Nacht (22 bis 6 Uhr) ist kein Kontingent festgesetzt"

  Regel: Ein Kontingent, das nur fehlt, ist unbekannt

    Szenario: Ohne die Angabe bleibt der Tag offen
      Angenommen der Plan setzt nachts als Emissionskontingent 55 dB fest
      Und das Emissionskontingent tags ist unbekannt
      Dann lautet das Ergebnis für den Planwert tags "offen"
      Und gibt es einen Hinweis mit "schreiben Sie „kontingentiert: nacht“"
