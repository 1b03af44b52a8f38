using System.Numerics;

namespace Markov.Checks;

/// <summary>Makes a chain of a student's answer, for an author's code to take.</summary>
internal static class TypedChain
{
    private const int MostStates = 40;

    // What rounding to three digits may move an entry by, as a share of its size.
    private static readonly Fraction Rounding = Frac(1, 200);

    public static bool IsChain(Type type) =>
        type.IsGenericType
        && type.GetGenericTypeDefinition() is var kind
        && (kind == typeof(DiscreteChain<>) || kind == typeof(ContinuousChain<>));

    public static bool IsDiscrete(Type chain) => chain.GetGenericTypeDefinition() == typeof(DiscreteChain<>);

    /// <summary>Reads a square matrix of any size, under whatever names it has.</summary>
    /// <param name="response">As the student gave it.</param>
    /// <param name="isDiscrete">Whether a transition matrix is due, or a generator.</param>
    /// <param name="entry">The shape of an entry.</param>
    /// <exception cref="ShapeException">It is no such matrix.</exception>
    public static (MatrixShape Shape, Response Standard) ReadAny(Response response, bool isDiscrete, Shape entry)
    {
        if (response is Response.Unusable unusable)
        {
            throw new ShapeException(unusable.Reason);
        }

        if (NamesIn(response) is { } names)
        {
            var named = Square(entry, names.Count, names);
            return (named, named.Read(response));
        }

        // The library knows tables with names and lists of arrows. It is asked first, as a square has no names.
        if (response is Response.Text text && ByLibrary(text.Value, isDiscrete) is Response.Labelled table)
        {
            var isNumbered = table.Labels.Select((label, i) => label == State.NameOf(i)).All(same => same);
            var shape = Square(entry, table.Labels.Count, isNumbered ? null : table.Labels);
            return (shape, shape.Read(table));
        }

        foreach (var size in Sizes(response))
        {
            var shape = Square(entry, size, null);
            if (TypedValue.TryRead(shape, response) is { } standard)
            {
                return (shape, standard);
            }
        }

        throw new ShapeException(
            "This question asks for a chain. Give one from the library, or a square matrix like \"[0 1; 1/2 1/2]\"."
        );
    }

    /// <summary>A chain of these rows. Sums that are off only by the rounding of decimals are put right.</summary>
    /// <exception cref="ShapeException">The rows are not a chain's.</exception>
    public static Chain<T> Build<T>(T[][] rows, StateSet states, bool isDiscrete, Response standard)
        where T : INumberBase<T>
    {
        var isRounded = TypedValue.Parts(standard).All(row => SumsTo(isDiscrete ? 1 : 0, row));
        try
        {
            var (_, entries) = ChainInput.FromRows(rows, states);
            var options = new MatrixOptions(Normalize: isRounded);
            return isDiscrete
                ? new DiscreteChain<T>(states, entries, options)
                : Generator.Check(states, entries, options);
        }
        catch (MarkovException fault)
        {
            var kind = isDiscrete ? "a transition matrix" : "a generator";
            throw new ShapeException($"That is not {kind}. {fault.Message}");
        }
    }

    private static bool SumsTo(int target, Response row)
    {
        var entries = TypedValue.Parts(row);
        var decimals = entries.OfType<Response.Number>().Where(number => number.Form == NumberForm.Decimal);
        var slack = Rounding * decimals.Sum(number => Fraction.Abs(number.Value));
        return VectorShape.Total(entries) is { } total && Fraction.Abs(total - target) <= slack;
    }

    private static MatrixShape Square(Shape entry, int size, IReadOnlyList<string>? names) =>
        new(new VectorShape(new VectorShape(entry, size, names), size, names));

    private static IEnumerable<int> Sizes(Response response) =>
        response is Response.Items rows ? [Math.Max(1, rows.Values.Count)] : Enumerable.Range(1, MostStates);

    // The states of a labelled matrix, or of (from, to, value) triples.
    private static IReadOnlyList<string>? NamesIn(Response response)
    {
        static bool IsArrow(Response item) =>
            item is Response.Items { IsTuple: true, Values: [Response.Text from, _, _] }
            && !Fraction.TryParse(from.Value, out _);
        static IEnumerable<string> Ends(Response arrow) => TypedValue.Parts(arrow).Take(2).Select(end => $"{end}");

        return response switch
        {
            Response.Labelled { Values: [Response.Labelled or Response.Items, ..] } matrix => matrix.Labels,
            Response.Items { Values: [_, ..] } list when list.Values.All(IsArrow) =>
            [
                .. list.Values.SelectMany(Ends).Distinct(),
            ],
            _ => null,
        };
    }

    private static Response? ByLibrary(string text, bool isDiscrete)
    {
        try
        {
            return ResponseReader.Read(isDiscrete ? Chain.Discrete(text) : Chain.Continuous(text));
        }
        catch (MarkovException)
        {
            return null;
        }
    }
}
