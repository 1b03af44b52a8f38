using System.Numerics;

namespace Markov.Checks;

/// <summary>Equations as text, with their unknowns. As an answer, it makes its question one for equations.</summary>
internal sealed record WrittenEquations(string Text, UnknownNames Unknowns)
{
    public override string ToString() => Text;
}

/// <summary>Writes out a chain's equations as a student would.</summary>
internal sealed class ChainEquations(Model chain)
{
    public static ChainEquations Of<T>(Chain<T> chain)
        where T : INumberBase<T>
    {
        var count = chain.States.Count;
        if (count > EquationTerms.MostUnknowns)
        {
            throw new MarkovException(
                $"The chain has {Wording.Count(count, "state")}, and a question may have {EquationTerms.MostUnknowns} unknowns."
            );
        }

        Weight Exact(T value) =>
            new(
                value is double number
                    ? Rounding.WithoutNoise(Fraction.FromDouble(number))
                    : Arithmetic<Symbolic>.From(value)
            );
        Weight[] Row(int from)
        {
            Weight[] row =
            [
                .. Enumerable.Range(0, count).Select(to => to == from ? default : Exact(chain.Entries[from, to])),
            ];

            // Doubles need not add up to 1, and then the equations would contradict each other.
            row[from] = new(row.Aggregate(Symbolic.One, (rest, weight) => rest - weight.Value));
            return row;
        }

        string[] names = [.. chain.States.Select(state => state.Name)];
        Weight[][] rows = [.. Enumerable.Range(0, count).Select(Row)];
        return new(new Model(names, rows, new string?[count], null) { IsContinuous = !chain.IsDiscrete });
    }

    public WrittenEquations Balance()
    {
        string Of(int to) =>
            $"{Own("v", to)} = {Sum(chain.All.Select(from => Term(chain.Move(from, to).Value, "v", from)))}";
        var total = $"{Sum(chain.All.Select(state => Unknown("v", state)))} = 1";
        return Written("v", [.. chain.All.Select(Of), total]);
    }

    public WrittenEquations MeanTimes(int[] targets)
    {
        foreach (var state in chain.All.Where(state => !CanReach(state, targets)))
        {
            throw new MarkovException(
                $"From {chain.Quote(state)} the chain never arrives, so the mean time is infinite."
            );
        }

        string Of(int state) =>
            targets.Contains(state) ? $"{Unknown("m", state)} = 0" : $"{Own("m", state)} = 1 + {Onward("m", state)}";
        return Written("m", chain.All.Select(Of));
    }

    public WrittenEquations Hitting(int[] targets)
    {
        string Of(int state) =>
            (targets.Contains(state), CanReach(state, targets)) switch
            {
                (true, _) => $"{Unknown("h", state)} = 1",
                (_, false) => $"{Unknown("h", state)} = 0",
                _ => $"{Own("h", state)} = {Onward("h", state)}",
            };

        return Written("h", chain.All.Select(Of));
    }

    private static string Sum(IEnumerable<string?> terms) =>
        string.Join(" + ", terms.OfType<string>().DefaultIfEmpty("0"));

    private bool CanReach(int state, int[] targets) => chain.ReachedFrom(state).Exists(targets.Contains);

    private WrittenEquations Written(string letter, IEnumerable<string> equations) =>
        new(string.Join("; ", equations), new(chain.States, letter));

    // In continuous time a state's own unknown comes with its rate of leaving.
    private string Own(string letter, int state) =>
        Term(chain.IsContinuous ? chain.Outflow(state) : 1, letter, state) ?? "0";

    private string Onward(string letter, int from) =>
        Sum(chain.All.Select(to => Term(chain.Move(from, to).Value, letter, to)));

    private string? Term(Symbolic factor, string letter, int state)
    {
        if (factor == 0)
        {
            return null;
        }

        var isPlain = factor.Constant?.Sign > 0 || factor.Name is not null;
        var written = isPlain ? $"{factor} " : $"({factor}) ";
        return (factor == 1 ? "" : written) + Unknown(letter, state);
    }

    private string Unknown(string letter, int state) => Unknowns.Spell(letter, chain.States[state]);
}
