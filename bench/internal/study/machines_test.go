package study

import (
	"path"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/colorbench/colorbench/bench/internal/record"
	"github.com/colorbench/colorbench/bench/internal/report/reporttest"
)

// warnedOfCPUs names the files that have the warning, without the twins of each table and plot in other formats.
func warnedOfCPUs(files map[string][]byte) (names []string) {
	for name, data := range files {
		isTwin := name != "macros.tex" && slices.Contains([]string{".txt", ".tex", ".png", ".pdf"}, path.Ext(name))
		if strings.Contains(string(data), "not comparable") && !isTwin {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

func TestASecondCPUIsWarnedOfOnlyWhereItFinishedCells(t *testing.T) {
	for status, warned := range map[record.Status][]string{
		record.Timeout:     nil,
		record.Uncolorable: {"macros.tex", "plots/cactus.svg", "plots/profile.svg", "plots/time-by-k-le450_5a.svg", "plots/versus-paper.svg", "report.html", "report.md", "sweep.md", "table1.md"},
	} {
		r := madeUp("le450_5a", "le450_15a", "rnd_010", "pl_050")
		reporttest.Alter(r, "le450_5a", 4, "BT-FC2", func(row *record.Row) {
			reporttest.Becomes(status, time.Minute)(row)
			row.CPUModel = "Other 1"
		})
		files := reporttest.Written(t, Write, t.TempDir(), r)
		if got := warnedOfCPUs(files); !slices.Equal(got, warned) {
			t.Errorf("%s: warnings in %q, want %q", status, got, warned)
		}
		share := "Other 1 for 0 finished and 1 unfinished cells"
		if status.Finished() {
			share = "Other 1 for 1 finished and 0 unfinished cells"
		}
		reporttest.WantAll(t, string(files["table1.md"]), share)
		page := string(files["report.html"])
		if !strings.Contains(page, "Cells by CPU") || strings.Contains(page, "finished on another CPU") != status.Finished() {
			t.Errorf("%s: the page's tables of CPUs are wrong", status)
		}
		_, table3, found := strings.Cut(page, `<section id="table-3">`)
		if table3, _, _ = strings.Cut(table3, "</section>"); !found || strings.Contains(table3, "not comparable") {
			t.Errorf("%s: the page lacks Table 3, or warns on it", status)
		}
		if status.Finished() {
			reporttest.WantAll(t, page, "Experiments that mix them: sweep. The nine findings do not mix CPUs.")
		}
		if strings.Contains(string(files["planar.md"]), "Other 1") {
			t.Errorf("%s: the planar table names a CPU that measured none of it", status)
		}
	}
}

func TestThePapersTablesIgnoreASecondCPUInCellsThatTheyLack(t *testing.T) {
	for _, c := range []struct {
		graph  string
		k      int
		solver string
		warned []string
	}{
		{"mulsol.i.3", 12, "BT-L1", []string{"plots/time-by-k-mulsol.i.3.svg", "report.html", "report.md", "sweep.md"}},
		{"rnd_010", 3, "BT", []string{"plots/time-by-k-rnd_010.svg", "report.html", "report.md", "sweep-other.md"}},
		{"us_states", 0, "Brown", []string{"optimal-other.md", "plots/table3.svg", "report.html", "report.md"}},
	} {
		r := madeUp("mulsol.i.3", "rnd_010", "us_states", "pl_050")
		reporttest.Alter(r, c.graph, c.k, c.solver, func(row *record.Row) {
			if row.CPUModel = "Other 1"; !row.Status.Finished() {
				row.Status = record.Uncolorable
			}
		})
		files := reporttest.Written(t, Write, t.TempDir(), r)
		if got := warnedOfCPUs(files); !slices.Equal(got, c.warned) {
			t.Errorf("%s: warnings in %q, want %q", c.graph, got, c.warned)
		}
		for _, name := range []string{"table1.md", "table3.md"} {
			if strings.Contains(string(files[name]), "Other 1") {
				t.Errorf("%s: %s names a CPU that measured none of it", c.graph, name)
			}
		}
	}
}

func TestOnlyViewsOfTimesWarnOfASecondCPU(t *testing.T) {
	r := madeUp("le450_5a")
	reporttest.Alter(r, "le450_5a", 4, "BT-FC2", func(row *record.Row) {
		reporttest.Becomes(record.Uncolorable, time.Minute)(row)
		row.CPUModel, row.Work = "Other 1", 1000 // the modelled view needs a count of work
	})
	var quiet []string
	for _, view := range table1Views(studyOf(r)).Views {
		if !strings.Contains(strings.Join(view.Warnings, " "), "not comparable") {
			quiet = append(quiet, view.Label)
		}
	}
	if want := []string{"modelled ms, on the paper's clock", "nodes"}; !slices.Equal(quiet, want) {
		t.Errorf("no warning on %q, want none on %q", quiet, want)
	}
}

// referenceOnOtherCPU is the reference run, had some of its rows been measured elsewhere.
func referenceOnOtherCPU(t *testing.T, moved func(record.Row) bool) *study {
	r := *reference(t)
	r.Rows = slices.Clone(r.Rows)
	for i, row := range r.Rows {
		if moved(row) {
			r.Rows[i].CPUModel = "Other 1"
		}
	}
	return studyOf(&r)
}

func TestThePagesOtherTablesOfTimesWarnOfASecondCPU(t *testing.T) {
	for _, experiment := range []string{Today, "threshold-renumbered", Sweep} {
		s := referenceOnOtherCPU(t, func(row record.Row) bool { return row.Experiment == experiment && row.K%5 == 0 })
		if cleared := strings.Contains(allWarnings(s, s.Run)[0], "findings do not"); cleared == (experiment == "threshold-renumbered") {
			t.Errorf("a second CPU in %s: the page says %q", experiment, allWarnings(s, s.Run))
		}
		answers, _, _ := answersToX(s)
		if (len(answers.Warnings) > 0) != (experiment == Today) || (len(todayTable(s).Warnings) > 0) != (experiment == "threshold-renumbered") {
			t.Errorf("a second CPU in %s: the X cells have %q, and today's figures %q", experiment, answers.Warnings, todayTable(s).Warnings)
		}
	}
}

func TestTheMacrosWarnIfEachEngineRanOnItsOwnCPU(t *testing.T) {
	s := referenceOnOtherCPU(t, func(row record.Row) bool { return row.Clock == record.Pentium })
	reporttest.WantAll(t, strings.Join(macroWarnings(s), " "), "not comparable", "the tuned one's from Other 1.")
}

func TestASpeedUpRestsOnOneCPU(t *testing.T) {
	r := madeUp("le450_15a")
	whole := studyOf(r).measured1.Classic
	reporttest.Alter(r, "le450_15a", 9, "BT-FC2", func(row *record.Row) { row.CPUModel = "Other 1" })
	if mixed := studyOf(r).measured1.Classic; mixed.Cells != whole.Cells-1 || mixed.CPU != whole.CPU {
		t.Errorf("got %+v, and on one CPU %+v", mixed, whole)
	}
}
