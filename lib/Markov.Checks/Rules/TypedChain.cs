using System.Numerics;

namespace Markov.Checks;

/// <summary>Makes a chain of a student's answer, for an author's code to take.</summary>
internal static class TypedChain
{
    // What rounding to three digits may move an entry by, as a share of its size.
    private static readonly Fraction Rounding = Frac(1, 200);

    public static bool IsChain(Type type) =>
        type.IsGenericType
        && type.GetGenericTypeDefinition() is var kind
        && (kind == typeof(DiscreteChain<>) || kind == typeof(ContinuousChain<>));

    public static bool IsDiscrete(Type chain) => chain.GetGenericTypeDefinition() == typeof(DiscreteChain<>);

    /// <summary>Reads a chain of any size, under whatever names it has, as a matrix.</summary>
    /// <param name="response">As the student gave it.</param>
    /// <param name="isDiscrete">Whether probabilities are due, or rates.</param>
    /// <exception cref="ShapeException">It is nothing like a chain.</exception>
    public static (MatrixShape Shape, Response Standard) ReadAny(Response response, bool isDiscrete)
    {
        var terms = new ModelTerms(IsContinuous: !isDiscrete);
        var model = ModelReader.Read(new ModelShape(terms).Read(response), terms)!;
        var names = model.States.SequenceEqual(ModelDraft.RowNames(model.Count)) ? null : model.States;
        var row = new VectorShape(new NumberShape(), model.Count, names);
        Response Row(int from) => new Response.Items([.. model.All.Select(to => Entry(model, from, to))]);

        return (new(new VectorShape(row, model.Count, names)), new Response.Items([.. model.All.Select(Row)]));
    }

    /// <summary>A chain of these rows. Sums that are off only by the rounding of decimals are put right.</summary>
    /// <exception cref="ShapeException">The rows are not a chain's.</exception>
    public static Chain<T> Build<T>(T[][] rows, StateSet states, bool isDiscrete, Response standard)
        where T : INumberBase<T>
    {
        var isRounded = Shape.Parts(standard).All(row => SumsTo(isDiscrete ? 1 : 0, row));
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
        var entries = Shape.Parts(row);
        var decimals = entries.OfType<Response.Number>().Where(number => number.Form == NumberForm.Decimal);
        var slack = Rounding * decimals.Sum(number => Fraction.Abs(number.Value));
        return VectorShape.Total(entries) is { } total && Fraction.Abs(total - target) <= slack;
    }

    private static Response Entry(Model model, int from, int to)
    {
        // A generator's diagonal may be left out.
        var written = model.Weights[from][to];
        var value = written.IsZero ? model.Entry(from, to) : written.Value;
        if (value.Constant is not { } number)
        {
            return new Response.Expression(value.ToString());
        }

        var mayBeRounded = written.IsDecimal && !number.Denominator.IsOne;
        return new Response.Number(number, mayBeRounded ? NumberForm.Decimal : NumberForm.Fraction);
    }
}
