package cli

import (
	"context"
	"strings"
	"testing"
)

func TestAnInterruptedVerifyCallsTheAnswerNeitherValidNorWrong(t *testing.T) {
	ctx, interrupt := context.WithCancel(t.Context())
	interrupt()
	answer := strings.NewReader(`{"weights": [1, 1, 1, 1, 1, 1, 1, 1], "weights_prove": 8}`)
	var stdout, stderr strings.Builder
	code := run(ctx, nil, []string{"verify", "upl_08", "-"}, answer, &stdout, &stderr)
	if code != exitFailure || stdout.Len() > 0 || !strings.Contains(stderr.String(), "interrupted before") {
		t.Errorf("exit %d, %q, %q", code, &stdout, &stderr)
	}
}
