# Die Ergebnistabelle eines Gutachtens, als CSV aus Excel gespeichert. Alle Angaben sind erfunden.
# Im Obergeschoss der Gartenstraße 2 liegt der Pegel nachts über dem Richtwert.
format: 1
regelwerk: ta-laerm
titel: Getränkemarkt mit nächtlicher Anlieferung
stichtag: 2026-03-02

anlage:
  genehmigungsbeduerftig: nein

immissionsorte:
  datei: gutachten-orte.csv
  spalten: {Geschoss: id}            # wird an den Namen angehängt
  ignorieren: [IRW Tag, IRW Nacht]   # die Richtwerte bestimmt das Programm selbst
