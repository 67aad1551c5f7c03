package chart

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A HeatMap is a grid of times, which a Figure draws in place of panels.
type HeatMap struct {
	Columns [][]string // the lines of each column's heading
	Rows    []HeatRow
}

// A HeatRow has a cell for each column.
type HeatRow struct {
	Name  string
	Cells []HeatCell
}

// A HeatCell is shaded by its time. Without one it is dark if Stopped, and otherwise blank.
type HeatCell struct {
	Milliseconds float64
	Stopped      bool
	Text         string
}

const heatRowHeight = 17

// heatScale is ColorBrewer's YlOrBr, a shade for each power of ten.
var heatScale = []struct {
	color.RGBA
	label string
}{
	{rgb(0xffffe5), "under 0.1 ms"}, {rgb(0xfff7bc), "0.1 ms"}, {rgb(0xfee391), "1 ms"}, {rgb(0xfec44f), "10 ms"},
	{rgb(0xfe9929), "100 ms"}, {rgb(0xec7014), "1 s"}, {rgb(0xcc4c02), "10 s and over"},
}

var stoppedShade = rgb(0x404a58)

func (c HeatCell) shade() color.RGBA {
	switch {
	case c.Stopped:
		return stoppedShade
	case c.Milliseconds == 0:
		return rgb(0xffffff)
	default:
		return heatScale[min(max(int(math.Floor(math.Log10(c.Milliseconds)))+2, 0), len(heatScale)-1)].RGBA
	}
}

func (h *HeatMap) headings() (lines int) {
	for _, heading := range h.Columns {
		lines = max(lines, len(heading))
	}
	return lines
}

func (h *HeatMap) height() vg.Length {
	return vg.Length(heatRowHeight*len(h.Rows)+lineHeight*h.headings()) + legendHeight
}

func (h *HeatMap) draw(c draw.Canvas, top vg.Length, xLabel string) {
	var left vg.Length
	for _, row := range h.Rows {
		left = max(left, margin+bodyText.Width(row.Name)+6)
	}
	width := (c.Max.X - margin - left) / vg.Length(len(h.Columns))
	fitted := func(style draw.TextStyle, text string) draw.TextStyle {
		style.Font.Size *= min(1, (width-2)/max(style.Width(text), 1))
		return style
	}
	for i, heading := range h.Columns {
		for j, line := range heading {
			write(c, fitted(tickText, line), draw.XCenter, left+width*(vg.Length(i)+0.5), top-lineHeight*(vg.Length(j)+0.5), line)
		}
	}
	write(c, tickText, draw.XRight, left-6, top-lineHeight/2, xLabel)
	top -= vg.Length(lineHeight * h.headings())
	for _, row := range h.Rows {
		write(c, bodyText, draw.XRight, left-6, top-heatRowHeight/2, row.Name)
		for i, cell := range row.Cells {
			at, ink := left+width*vg.Length(i), fitted(tickText, cell.Text)
			box(c, cell.shade(), at, top, width-1, heatRowHeight-1)
			if cell.Stopped || cell.Milliseconds >= 1e4 {
				ink.Color = color.White
			}
			write(c, ink, draw.XCenter, at+width/2, top-heatRowHeight/2, cell.Text)
		}
		top -= heatRowHeight
	}
	key := func(shade color.RGBA, label string) {
		box(c, shade, left, top-7, 14, 10)
		write(c, tickText, draw.XLeft, left+17, top-12, label)
		left += 27 + tickText.Width(label)
	}
	for _, step := range heatScale {
		key(step.RGBA, step.label)
	}
	key(stoppedShade, "timed out at the limit shown")
}

func box(c draw.Canvas, shade color.RGBA, left, top, width, height vg.Length) {
	c.SetColor(shade)
	c.Fill(vg.Rectangle{Min: snap(vg.Point{X: left, Y: top - height}), Max: snap(vg.Point{X: left + width, Y: top})}.Path())
}
