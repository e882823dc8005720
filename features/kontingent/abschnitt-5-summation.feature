# language: de
Funktionalität: DIN 45691 Abschnitt 5 – Summation
  TF 1 hat am Immissionsort ein Kontingent von 41,16 dB(A), TF 2 eines von 45,80 dB(A).

  Grundlage:
    Angenommen eine Prüfung nach "DIN 45691"
    Und die Teilfläche "TF 1" mit dem Umriss (0; 0) (100; 0) (100; 100) (0; 100)
    Und die Teilfläche "TF 2" mit dem Umriss (100; 0) (200; 0) (200; 100) (100; 100)
    Und der Plan setzt nachts als Emissionskontingent 60; 60 dB fest
    Und ein Immissionsort im Gebiet "WA" bei (300; 50)
    Und das Vorhaben belegt die Teilfläche "TF 1"
    Und das Vorhaben belegt die Teilfläche "TF 2"

  Regel: Gl. 7 – Die Kontingente mehrerer Teilflächen werden addiert und sind öffentlich-rechtlich zu sichern

    Szenariogrundriss: <Pegel> dB(A) ergeben bei zusammen 47,08 dB(A) Kontingent „<Ergebnis>“
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann beträgt der Richtwert für das Kontingent nachts 47,08 dB(A)
      Und lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es <Baulast> Auflage mit "Baulast"

      Beispiele:
        | Pegel | Ergebnis      | Baulast |
        | 47,1  | erfüllt       | eine    |
        | 47,2  | nicht erfüllt | keine   |

    Szenario: Eine Teilfläche darf das Kontingent der anderen mitnutzen
      Angenommen die Quellen auf "TF 1" verursachen dort 46 dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort 36 dB(A) nachts
      Dann beträgt der Pegel für das Kontingent nachts 46,41 dB(A)
      Und lautet das Ergebnis für das Kontingent nachts "erfüllt"

  Regel: Ohne Summation muss jede Teilfläche ihr eigenes Kontingent einhalten

    Grundlage:
      Angenommen der Plan schließt die Summation aus

    Szenariogrundriss: <TF 1> dB(A) von TF 1 und <TF 2> dB(A) von TF 2 ergeben „<Ergebnis>“
      Angenommen die Quellen auf "TF 1" verursachen dort <TF 1> dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort <TF 2> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und nennt die Begründung für das Kontingent nachts "<Grund>"
      Und gibt es <weitere> Hinweis mit "Quellen auf TF 2"
      Und gibt es <Rundung> Annahme mit "Nur deshalb"
      Und gibt es keine Auflage mit "Baulast"

      Beispiele:
        | TF 1 | TF 2 | Ergebnis      | Grund            | weitere | Rundung |
        | 41,1 | 45,7 | erfüllt       | jeder Teilfläche | keinen  | keine   |
        | 41,2 | 45,8 | erfüllt       | jeder Teilfläche | keinen  | eine    |
        | 41,3 | 30   | nicht erfüllt | auf TF 1         | keinen  | keine   |
        | 30   | 45,9 | nicht erfüllt | auf TF 2         | keinen  | keine   |
        | 41,3 | 45,9 | nicht erfüllt | auf TF 1         | einen   | keine   |

    Szenariogrundriss: Bei <TF 1> und <TF 2> dB(A) zeigt die Tabelle die Teilfläche, auf die es ankommt
      Angenommen die Quellen auf "TF 1" verursachen dort <TF 1> dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort <TF 2> dB(A) nachts
      Dann zeigt die Tabelle für das Kontingent nachts "<Zeile>"
      Und beträgt der Richtwert für das Kontingent nachts 47,08 dB(A)

      Beispiele:
        | TF 1 | TF 2 | Zeile                 |
        | 41   | 44   | „TF 1“ / 41,00 / 41,2 |
        | 30   | 44   | „TF 2“ / 44,00 / 45,8 |
        | 30   | 45,9 | „TF 2“ / 45,90 / 45,8 |
        | 41,3 | 46   | „TF 1“ / 41,30 / 41,2 |

    Szenario: Der Entwurf begrenzt nur die Teilflächen
      Angenommen die Quellen auf "TF 1" verursachen dort 35 dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort 35 dB(A) nachts
      Dann nennt der Entwurf der Nebenbestimmungen "Die Quellen auf TF 1 dürfen für sich höchstens 41,2 dB(A)"
      Und nennt der Entwurf der Nebenbestimmungen nicht "Der Beurteilungspegel des Vorhabens darf"

    Szenariogrundriss: Ein einziger Pegel von <Pegel> dB(A) für beide Teilflächen ergibt „<Ergebnis>“
      Angenommen ein Beurteilungspegel von <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es <Frage> Rückfrage mit "jeder einzelnen Teilfläche"

      Beispiele:
        | Pegel | Ergebnis      | Frage |
        | 41,2  | erfüllt       | keine |
        | 41,3  | offen         | eine  |
        | 47,1  | offen         | eine  |
        | 47,2  | nicht erfüllt | keine |

    Szenariogrundriss: Fehlt der Pegel von TF 2, ergeben <Pegel> dB(A) von TF 1 „<Ergebnis>“
      Angenommen die Quellen auf "TF 1" verursachen dort <Pegel> dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent nachts "<Ergebnis>"
      Und gibt es eine Rückfrage mit "Quellen auf TF 2"

      Beispiele:
        | Pegel | Ergebnis      |
        | 20    | offen         |
        | 41,2  | offen         |
        | 41,3  | nicht erfüllt |

    Szenario: Der Pegel darf nicht zugleich im Ganzen und je Teilfläche angegeben sein
      Angenommen ein Beurteilungspegel von 40 dB(A) nachts
      Und die Quellen auf "TF 1" verursachen dort 30 dB(A) nachts
      Dann wird der Fall zurückgewiesen mit "zweimal angegeben"

    Szenario: Ein Pegel für eine Fläche außerhalb des Vorhabens wird zurückgewiesen
      Angenommen die Quellen auf "TF 3" verursachen dort 30 dB(A) nachts
      Dann wird der Fall zurückgewiesen mit "nur für TF 1 und TF 2"

    Szenario: Eine Überschreitung am Tag lässt die Auflage für die Nacht stehen
      Angenommen der Plan setzt tags als Emissionskontingent 60; 60 dB fest
      Und die Quellen auf "TF 1" verursachen dort 45 dB(A) tags
      Und die Quellen auf "TF 2" verursachen dort 30 dB(A) tags
      Und die Quellen auf "TF 1" verursachen dort 40 dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort 30 dB(A) nachts
      Dann lautet das Ergebnis für das Kontingent tags "nicht erfüllt"
      Und gibt es eine Auflage mit "Die Quellen auf TF 2 dürfen für sich höchstens 45,8 dB(A)"

  # Mit 40 dB Emissionskontingent stehen TF 1 21,2 dB(A) zu, beiden zusammen 27,08. Die Relevanzgrenze liegt bei 25.
  Regel: Die Relevanzgrenze gilt auch ohne Summation

    Grundlage:
      Angenommen der Plan schließt die Summation aus
      Und der Plan setzt nachts als Emissionskontingent 40; 40 dB fest

    Szenario: Trägt erst sie das Ergebnis, steht sie in der Tabelle und im Entwurf
      Angenommen die Quellen auf "TF 1" verursachen dort 23 dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort 13 dB(A) nachts
      Dann zeigt die Tabelle für das Kontingent nachts "Kontingent / 23,41 / 25"
      Und nennt der Entwurf der Nebenbestimmungen "nachts 25 dB(A) nicht überschreiten"

    Szenariogrundriss: Ein Vorschlag sagt, wenn er nur ihretwegen genügt
      Angenommen die Quellen auf "TF 1" verursachen dort <TF 1> dB(A) nachts
      Und die Quellen auf "TF 2" verursachen dort <TF 2> dB(A) nachts
      Dann gibt es für das Kontingent nachts <einen> Vorschlag mit "nur wegen der Relevanzgrenze"
      Und nennt die Minderung für das Kontingent nachts "sinken"

      Beispiele:
        | TF 1 | TF 2 | einen  |
        | 27   | 10   | einen  |
        | 10   | 26   | keinen |
