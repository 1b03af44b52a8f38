using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Markov.Cells;

// Branches and loops. What is set under a test depends on that test, as in: if (random.NextDouble() < 1 / 2) heads++;
internal sealed partial class Flow
{
    // The second pass sees what the first has carried round.
    private const int LoopPasses = 2;

    private Frame frame = new(Traces.None);
    private Traces returned = Traces.None;
    private Traces breaks = Traces.None;

    /// <summary>Null unless the operation decides what runs next.</summary>
    private Traces? Control(IOperation operation) =>
        operation switch
        {
            IConditionalOperation choice => Branch(Evaluate(choice.Condition), [choice.WhenTrue, choice.WhenFalse]),
            ISwitchExpressionOperation choice => Branch(Evaluate(choice.Value), [.. choice.Arms]),
            ISwitchOperation choice => Branch(Evaluate(choice.Value), [.. choice.Cases, null]),
            ICatchClauseOperation rescue => Branch(Traces.None, [rescue.Handler, null]),
            IForLoopOperation loop => Loop(loop.Before, loop.Condition, [loop.Body, .. loop.AtLoopBottom]),
            IWhileLoopOperation loop => Loop([], loop.Condition, [loop.Body]),
            IForEachLoopOperation loop => ForEach(loop),
            IReturnOperation result => Return(Evaluate(result.ReturnedValue), result.Kind == OperationKind.YieldReturn),
            IBranchOperation => Break(),
            _ => null,
        };

    private Traces Within(Frame inner, Func<Traces> evaluate)
    {
        var outer = frame;
        frame = inner;
        var value = evaluate();
        frame = outer;
        return value;
    }

    private Frame Under(Traces test) =>
        frame with
        {
            Conditions = frame.Conditions + test.Mixed().Where(trace => trace.Step != Trace.Later),
        };

    private Traces Branch(Traces test, IOperation?[] ways)
    {
        var start = state;
        var (values, ends) = (new List<Traces>(), new List<Holdings>());
        foreach (var way in ways)
        {
            state = start;
            values.Add(Within(Under(test), () => Evaluate(way)));
            ends.Add(state);
        }

        // A division of this step shows by running that its branch was taken. An earlier one does not.
        bool IsOpen(Trace trace) => trace.Step != step && !test.All.Contains(trace);

        state = Merge(start, ends, IsOpen);
        return test.Mixed() + Join(values, IsOpen);
    }

    private static Traces Join(IReadOnlyList<Traces> ways, Func<Trace, bool> isOpen) =>
        Traces.Sum(ways).Doubted(trace => isOpen(trace) && !ways.All(way => way.All.Contains(trace)));

    // What a variable held at the start, and some way has replaced, is always in doubt.
    private static Holdings Merge(Holdings start, IReadOnlyList<Holdings> ends, Func<Trace, bool> isOpen)
    {
        var merged = Holdings.Empty;
        foreach (var variable in ends.SelectMany(end => end.Variables).Distinct())
        {
            Traces[] ways = [.. ends.Select(end => end[variable])];
            merged = merged.With(variable, Join(ways, trace => isOpen(trace) || start[variable].All.Contains(trace)));
        }

        return merged;
    }

    private Traces ForEach(IForEachLoopOperation loop)
    {
        Assign(loop.LoopControlVariable, Evaluate(loop.Collection).Mixed());
        return Loop([], null, [loop.Body]);
    }

    private Traces Loop(IEnumerable<IOperation> first, IOperation? condition, IOperation[] body)
    {
        Traces.Sum(first.Select(Evaluate));
        var (start, outerBreaks) = (state, breaks);
        breaks = Traces.None;
        for (var pass = 0; pass < LoopPasses; pass++)
        {
            var test = Within(frame with { IsLoopTest = true }, () => Evaluate(condition));
            Within(Under(test + breaks), () => Traces.Sum(body.Select(Evaluate)));
        }

        breaks = outerBreaks;
        state = Merge(start, [start, state], _ => false);
        return Traces.None;
    }

    private Traces Return(Traces value, bool isItem)
    {
        returned += (isItem ? value.Mixed() : value) + frame.Conditions;
        return Traces.None;
    }

    private Traces Break()
    {
        breaks += frame.Conditions;
        return Traces.None;
    }

    /// <summary>Where in the code the walk is.</summary>
    /// <param name="Conditions">What went into the tests that decide whether this code runs.</param>
    /// <param name="IsLoopTest">Whether it decides if a loop goes on.</param>
    /// <param name="IsDeferred">Whether it may run after the statement, as a lambda or a lazy sequence does.</param>
    private sealed record Frame(Traces Conditions, bool IsLoopTest = false, bool IsDeferred = false);
}
