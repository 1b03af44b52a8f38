using System.Collections;
using System.Runtime.CompilerServices;

namespace Markov.Checks;

/// <summary>An answer whose members may come in any order.</summary>
internal sealed record Unordered(IEnumerable Members) : IEnumerable
{
    public IEnumerator GetEnumerator() => Members.GetEnumerator();
}

/// <summary>Tells the shape of a question from the C# type of its right answer.</summary>
internal sealed class ShapeOf(QuestionOptions question)
{
    private const int MostSiblings = 10_000;

    // All the names that may occur, if the author listed them.
    private readonly string[]? options = question.Choices?.Invoke().Select(State.NameOf).ToArray();

    // The names of the chains from which the answer's states come.
    private readonly HashSet<string> siblings = [];

    /// <exception cref="MarkovException">The answer cannot be used, or has other parts than the question names.</exception>
    public Shape Answer(object? given)
    {
        var shape = Unnamed(given);
        if (question.PartNames is not { } names)
        {
            return shape;
        }

        var parts = shape switch
        {
            PartsShape tuple => tuple.Shapes,
            VectorShape { Labels: null } list => [.. Enumerable.Repeat(list.Entry, list.Count)],
            _ => throw new MarkovException("Parts names the parts of a tuple or an array, and the answer is neither."),
        };
        return parts.Count == names.Count
            ? new PartsShape(parts) { Names = names }
            : throw new MarkovException(
                $"Parts gives {Wording.Count(names.Count, "name")}, but the answer has {Wording.Count(parts.Count, "part")}."
            );
    }

    private Shape Unnamed(object? given)
    {
        var value = IsSet(given) ? new Unordered((IEnumerable)given!) : given;
        var response = ResponseReader.Read(value);
        var chains = response is Response.Unusable ? [] : StatesIn(value).Select(state => state.Siblings).Distinct();
        siblings.UnionWith(
            chains
                .Where(states => states?.Count <= MostSiblings)
                .SelectMany(states => states!.Select(state => state.Name))
        );

        var members = response is Response.Items && value is IEnumerable many ? many.Cast<object>().ToList() : null;
        return (value, response) switch
        {
            (_, Response.Unusable unusable) => throw new MarkovException(
                $"The right answer cannot be used. {unusable.Reason}"
            ),
            (ITuple tuple, _) => new PartsShape([.. Enumerable.Range(0, tuple.Length).Select(i => Unnamed(tuple[i]))]),
            (StateSet or CommunicatingClass, _) => new SetShape(Names(response)),
            (Unordered, Response.Items items) when items.Values.All(item => item is Response.Text) => new SetShape(
                Names(response)
            ),
            (_, Response.Items)
                when members is [_, ..]
                    && members.All(member => member is StateSet or CommunicatingClass or Unordered || IsSet(member)) =>
                new SetShape(new SetShape(Names(response))),
            (Unordered, Response.Items { Values: [_, ..] } items) when items.Values.All(IsTupleOfCounts) =>
                new SetShape(
                    new NameShape(
                        options ?? [.. items.Values.Select(item => item.ToString())],
                        IsComplete: options is not null
                    )
                ),
            (Classification, _) => new SetShape(new SetShape(Names(response))),
            (_, Response.Items { Values: [not Response.Items, ..] })
                when value is Unordered or Spectrum<Fraction> or Spectrum<double> or Spectrum<Symbolic> => new SetShape(
                Entry(response)
            ),
            _ => Plain(response),
        };
    }

    // Such as (0, 1), which names a state.
    private static bool IsTupleOfCounts(Response item) =>
        item is Response.Items { IsTuple: true } tuple
        && tuple.Values.All(part => part is Response.Number { Form: NumberForm.Whole });

    private static bool IsSet(object? value) =>
        value
            ?.GetType()
            .GetInterfaces()
            .Any(type => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(ISet<>)) == true;

    private static IEnumerable<State> StatesIn(object? value) =>
        value switch
        {
            State state => [state],
            CommunicatingClass group => group.States,
            Classification classification => StatesIn(classification.Classes),
            IEnumerable many and not (string or IStateValues) => many.Cast<object?>().SelectMany(StatesIn),
            _ => [],
        };

    private static IReadOnlyList<Response>? Children(Response response) =>
        (response as Response.Items)?.Values ?? (response as Response.Labelled)?.Values;

    private Shape Plain(Response response) =>
        (response, Children(response)) switch
        {
            (_, null) => Entry(response),
            (Response.Items, [] or [Response.Text, ..]) => new PathShape(Names(response)),
            (Response.Items, [Response.Items { Values: [Response.Text, ..] }, ..]) => new SetShape(
                new PathShape(Names(response))
            ),
            (_, [var first, ..]) when Children(first) is not null => new MatrixShape(
                Vector(response, Vector(first, Entry(response)))
            ),
            _ => Vector(response, Entry(response)),
        };

    private static VectorShape Vector(Response list, Shape entry) =>
        new(entry, Children(list)!.Count, (list as Response.Labelled)?.Labels);

    private Shape Entry(Response response) =>
        response.Leaves().ToList() switch
        {
            [Response.Flag, ..] => new FlagShape(IsStar: Children(response) is [Response.Labelled, ..]),
            [Response.Text, ..] => Names(response),
            var leaves => Number(leaves),
        };

    private NumberShape Number(List<Response> leaves)
    {
        var mayBeProbability = question.MayBeProbability && question.Unit is null;
        var shape = new NumberShape(
            mayBeProbability,
            leaves.Any(leaf => leaf is Response.Expression),
            leaves.Any(leaf => leaf is Response.Missing)
        );
        var isChance =
            leaves.All(shape.IsProbability)
            && leaves.Any(leaf => leaf is Response.Number { Value.Denominator.IsOne: false });
        return shape with
        {
            Scope = FormulaScope.Of(question, leaves),
            Unit = question.Unit,
            IsUnitless = question.HasStrictUnits && isChance,
        };
    }

    private NameShape Names(Response response)
    {
        if (options is not null)
        {
            return new(options, IsComplete: true);
        }

        string[] named = [.. response.Leaves().Select(leaf => leaf.ToString()).Distinct()];
        string[] mistaken = [.. question.Mistakes.SelectMany(NamesIn)];

        // "aa" must not pass for "Aa" where the chain or a mistake has both.
        var loose = named.Select(NameShape.Loose).ToHashSet();
        var twins = siblings.Concat(mistaken).Where(name => loose.Contains(NameShape.Loose(name)));
        var shape = new NameShape([.. named.Union(twins.Order(StringComparer.Ordinal))], IsComplete: false);

        // An author whose mistakes name more than states expects such answers too.
        var areStates = named.Length > 0 && named.Concat(mistaken).All(siblings.Contains);
        return areStates ? shape with { States = [.. siblings] } : shape;
    }

    // A mistake that cannot be computed is reported when the key is built.
    private static IEnumerable<string> NamesIn(ExpectedMistake mistake)
    {
        try
        {
            var leaves = ResponseReader.Read(mistake.Value()).Leaves();
            return [.. leaves.Where(leaf => leaf is Response.Text or Response.Number).Select(leaf => leaf.ToString())];
        }
        catch (MarkovException)
        {
            return [];
        }
    }
}
