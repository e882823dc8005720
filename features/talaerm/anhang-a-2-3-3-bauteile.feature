# language: de
Funktionalität: TA Lärm Anhang A.2.3.3 – Bauteile in Oktaven
  Die Werte gelten für 63 bis 4000 Hz. Die A-Bewertung ist −26,2 dB bei 63 Hz und 0 dB bei 1000 Hz.
  In 100 m Abstand kommen überschlägig 48 dB weniger an, als das Bauteil abstrahlt.

  Grundlage:
    Angenommen eine Prüfung nach "TA Lärm"
    Und die Anlage ist genehmigungsbedürftig
    Und ein Immissionsort im Gebiet "MI"
    Und er liegt bei 100 m Ost und 0 m Nord in 4 m Höhe
    Und keine Vorbelastung

  Regel: Jede Oktave strahlt den Innenpegel ab, vermindert um ihre Dämmung und um 6 dB

    Szenario: 95 − 30 − 6 + 20 = 79 dB(A) bei 1000 Hz und 95 − 26,2 − 10 − 6 + 20 = 72,8 dB(A) bei 63 Hz sind 79,93 dB(A)
      Angenommen ein Bauteil "Wand" von 100 m² mit der Schalldämmung "10/15/20/25/30/35/40" vor dem Innenpegel "95/keine/keine/keine/95/keine/keine"
      Und sie steht bei 0 m Ost und 0 m Nord in 4 m Höhe
      Dann beträgt der Pegel nachts 31,93 dB(A)
      Und gibt es eine Annahme mit "Gleichung 9a"
      Und gibt es keine Annahme mit "Gleichung 9b"
      Und gibt es keinen Vorbehalt mit "tiefe Frequenzen den Innenpegel"

    Szenario: Der Entwurf verlangt die Dämmung in jeder Oktave
      Angenommen ein Bauteil "Wand" von 100 m² mit der Schalldämmung "10/15/20/25/30/35/40" vor dem Innenpegel "keine/keine/keine/keine/95/keine/keine"
      Und sie steht bei 0 m Ost und 0 m Nord in 4 m Höhe
      Dann nennt der Entwurf der Nebenbestimmungen "10 dB bei 63 Hz, 15 dB bei 125 Hz"
      Und nennt der Entwurf der Nebenbestimmungen "Innenpegel darf 95 dB(A)"

    Szenario: Eine Öffnung dämmt in keiner Oktave: 80 − 6 + 10 = 84 dB(A)
      Angenommen in der Falldatei steht "quellen: [{id: Tor, abstand: 100, bauteil: {flaeche: 10, schalldaemmmass: 0, innenpegel_oktav: {63: keine, 125: keine, 250: keine, 500: keine, 1000: 80, 2000: keine, 4000: keine}}}]"
      Dann beträgt der Pegel nachts 36 dB(A)

    Szenariogrundriss: Eine fehlende Oktave ist nicht null
      Angenommen ein Bauteil "Wand" von 100 m² mit der Schalldämmung "<Dämmung>" vor dem Innenpegel "<innen>"
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Dämmung              | innen                | Meldung                     |
        | 10/15/20/25/30/35    | 80/80/80/80/80/80/80 | jede Oktave des Innenpegels |
        | 10/15/20/25/30/35/40 | 80/80/80/80/80/80    | je einmal die Oktaven       |

    Szenariogrundriss: Oktaven und Einzahlwerte lassen sich nicht mischen
      Angenommen in der Falldatei steht "quellen: [{id: Wand, abstand: 100, bauteil: {flaeche: 10, <Angaben>}}]"
      Dann wird der Fall zurückgewiesen mit "<Meldung>"

      Beispiele:
        | Angaben                                          | Meldung                       |
        | innenpegel: 80, schalldaemmmass_oktav: {500: 20} | auch den Innenpegel je Oktave |
        | innenpegel_oktav: {500: 80}, schalldaemmmass: 20 | Nur eine Öffnung              |
        | innenpegel: 80                                   | „schalldaemmmass“ fehlt       |

  Regel: Nur die detaillierte Prognose in Oktaven erspart den Zuschlag für tiefe Frequenzen (A.2.4.2 Abs. 2)

    Szenario: Ein Brummen strahlt 110 − 26,2 − 10 − 6 + 20 = 87,8 dB(A) ab
      Angenommen ein Bauteil "Wand" von 100 m² mit der Schalldämmung "10/15/20/25/30/35/40" vor dem Innenpegel "110/keine/keine/keine/keine/keine/keine"
      Und sie steht bei 0 m Ost und 0 m Nord in 4 m Höhe
      Dann beträgt der Pegel nachts 44,8 dB(A)
      Und nennt die Herleitung nachts "Sicherheitszuschlag"
      # 51 dB für den Abstand, 0,01 dB für die Luft; der Boden gibt bei 63 Hz 3 dB dazu, auch wenn er porös ist.
      Angenommen in der Falldatei steht "prognose: {verfahren: iso-9613-2, boden: 1}"
      Dann beträgt der Pegel nachts 39,79 dB(A)
      Und nennt die Herleitung nachts nicht "Sicherheitszuschlag"
      Und gibt es keine Annahme mit "Ohne Oktavspektrum"

    Szenario: Ohne Oktaven bleibt der Zuschlag auch in der detaillierten Prognose
      Angenommen ein Bauteil "Wand" von 100 m² mit 25 dB Schalldämmung vor einem Innenpegel von 85 dB(A)
      Und sie steht bei 0 m Ost und 0 m Nord in 4 m Höhe
      Und sie ist tieffrequent
      Und in der Falldatei steht "prognose: {verfahren: iso-9613-2}"
      Dann nennt die Herleitung nachts "Sicherheitszuschlag"

  Regel: Die 18. BImSchV kennt nur ihre Gleichung 4

    Szenario: Oktaven werden dort zurückgewiesen
      Angenommen eine Prüfung nach "18. BImSchV"
      Und ein Bauteil "Wand" von 100 m² mit der Schalldämmung "10/15/20/25/30/35/40" vor dem Innenpegel "80/80/80/80/80/80/80"
      Dann wird der Fall zurückgewiesen mit "ohne Oktaven"
