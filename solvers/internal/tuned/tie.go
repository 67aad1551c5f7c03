package tuned

// A tie that the nearest levels do not break is traced back a span of levels at a time.
const nearLevels, spanLevels = 4, 8

// breakTie chooses among the leaders: by degree if that is a key, then by the deepest
// level that changed their key, and then as the vertex coloured there lists its neighbours.
func (d *domains) breakTie(level int) int {
	tied := d.leaders
	if d.lowest == d.k-1 { // none has ever changed
		return first(tied)
	}
	if d.peersEnd != nil {
		leader := first(tied)
		last := int(d.peersEnd[leader]) - 1
		tied = tied[:last/wordBits+1]
		if tied[last/wordBits] &= lowBits(last%wordBits + 1); alone(tied[leader/wordBits:]) {
			return leader
		}
	}
	winner := firstCommon(tied, element(d.changed, level*d.words))
	for far := level - nearLevels; winner < 0; winner = firstCommon(tied, element(d.changed, level*d.words)) {
		if level--; level <= far && level%spanLevels == spanLevels-1 {
			level = d.skipSpans(tied, level)
		}
	}
	if d.ascending && !d.lookAhead {
		return winner
	}
	intersect(tied, d.set(d.changed, level))
	if alone(tied) {
		return winner
	}
	v := int(d.colored[level])
	if neighbor := firstCommon(tied, element(d.rows, v*d.words)); neighbor < 0 {
		return winner
	} else if d.ascending {
		return neighbor
	}
	for _, u := range d.graph.ListedNeighbors(int(d.original[v])) {
		if u := int(d.ours[u]); u < len(tied)*wordBits && has(tied, u) {
			return u
		}
	}
	panic("tuned: a neighbour is not listed")
}

// skipSpans goes from the last level of a span to that of the deepest span that changed one of the tied.
func (d *domains) skipSpans(tied []uint64, level int) int {
	for ; d.spansKnown <= level/spanLevels; d.spansKnown++ {
		d.unite(d.set(d.spans, d.spansKnown), d.changed[d.spansKnown*spanLevels*d.words:], spanLevels)
	}
	for firstCommon(tied, element(d.spans, level/spanLevels*d.words)) < 0 {
		level -= spanLevels
	}
	return level
}

// unite writes the union of the first so many sets of a list.
func (d *domains) unite(union, list []uint64, count int) {
	for w := range union {
		var word uint64
		for at, end := w, count*len(union); at < end; at += len(union) {
			word |= *element(list, at)
		}
		union[w] = word
	}
}
