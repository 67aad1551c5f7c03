package record

// Format 1, of folders and of suites, had fixed rules for what a suite now says.
// They are kept here so that its files keep their meaning, and they never change.

// Format1Paper is the name of the one suite that had a report of its own, and of that report.
const Format1Paper = "paper"

// Format1StyleOrder returns the solvers that had a fixed colour and marker.
func Format1StyleOrder() []string {
	return []string{"BT", "BT-FC1", "BT-FC2", "BT-FC2-min", "BT-FC3", "BT-FC4", "BT-L1", "BT-L4", "Brown", "Brown-seeded"}
}

// Format1StartK returns where a descent started on a graph of this group.
func Format1StartK(group string) int {
	if group == "planar" || group == "map" {
		return 4
	}
	return 0
}

func (m *Manifest) stateFormat1Rules() {
	if m.Report = GeneralReport; m.Suite == Format1Paper {
		m.Report = Format1Paper
	}
	m.StyleOrder = Format1StyleOrder()
	for i, g := range m.Graphs {
		m.Graphs[i].StartK = Format1StartK(g.Group)
	}
}
