// Package katadriver takes calls from the judge, makes them on the learner's objects, and reports.
// The bytes on the channel are described in the judge's `wire` module.
package katadriver

import (
	"fmt"
	"runtime/debug"
	"time"

	"katameter"
)

const maxStackBytes = 64 << 20

// An Object is what the learner wrote, with its type hidden.
type Object struct {
	Value  any
	Call   func(*Call) Answer
	Probes []Probe
}

type worker struct {
	construct func(*Call) Object
	objects   [256]Object
	// Of the job that is running.
	started              time.Time
	costliest, heldFirst uint64
}

// Serve answers the judge until it hangs up.
func Serve(construct func(*Call) Object) {
	debug.SetMaxStack(maxStackBytes)
	go watch()
	w := &worker{construct: construct}
	for {
		jobs, isRead := readBatch(requests)
		if !isRead {
			return
		}
		deadline, spare := time.Now().Add(jobs.millis()), spareBytes+4*uint64(len(jobs))
		isOutOfTime.Store(false)
		for isGoing := true; isGoing; {
			j := jobs.nextJob()
			inForce.Store(&limits{j.callTime, j.memoryBytes + spare, deadline})
			end := w.run(j)
			inForce.Store(nil)
			if end[0] != 'D' || !j.keepsObjects {
				clear(w.objects[:])
			}
			isGoing = end[0] == 'D' && len(jobs) > 0
			send(end, !isGoing)
		}
	}
}

// Returns the frame that ends the job's reply.
func (w *worker) run(j *job) (end []byte) {
	defer func() {
		if cause := recover(); cause != nil {
			end = panicFrame(cause)
		}
	}()
	if j.isWeighed {
		w.heldFirst = liveBytes()
	}
	w.started, w.costliest = time.Now(), 0
	firstStep, marks, isCued := katameter.Steps, j.marks, false
	call, frame := new(Call), make([]byte, 0, 64)
	for made := 0; ; made++ {
		for ; len(marks) > 0 && marks[0] <= made; marks = marks[1:] {
			w.sample(j, made)
		}
		if made == j.calls {
			return appendNumbers([]byte{'D'}, 0, 0)
		}
		before := katameter.Steps
		if before-firstStep > j.stepBudget || isOutOfTime.Load() {
			w.sample(j, made)
			return []byte{'C'}
		}
		j.read(made, call)
		progress.Add(1)
		object, answer := &w.objects[call.object], Answer{}
		if call.Method == 0 {
			*object = Object{}
			*object = w.construct(call)
		} else if isCued || !call.isConditional {
			answer = object.Call(call)
		}
		w.costliest, isCued = max(w.costliest, katameter.Steps-before), answer.isCue()
		send(answer.appendTo(frame), j.isCareful)
		for place, probe := range object.Probes {
			if call.probes>>place&1 != 0 {
				send([]byte{'P', byte(place)}, j.isCareful)
				send(probe.frame(object.Value), j.isCareful)
			}
		}
	}
}

func (w *worker) sample(j *job, made int) {
	var held uint64
	if j.isWeighed {
		held = max(liveBytes(), w.heldFirst) - w.heldFirst
	}
	moved, nanos := katameter.MovedBytes+allocatedBytes(), uint64(time.Since(w.started))
	send(appendNumbers([]byte{'S'}, uint64(made), katameter.Steps, moved, nanos, held, w.costliest), false)
	w.costliest = 0
}

// The skeleton has this in place of code.
func isUnwritten(cause any) bool {
	text, _ := cause.(string)
	return text == "not written yet"
}

// Must be called while the panic's frames are still on the stack.
func panicFrame(cause any) []byte {
	frame := []byte{'!', 0}
	if isUnwritten(cause) {
		frame[1] = 2
	}
	return appendText(appendText(frame, fmt.Sprint(cause)), ownLine(false))
}
