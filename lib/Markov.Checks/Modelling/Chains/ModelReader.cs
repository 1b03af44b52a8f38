namespace Markov.Checks;

/// <summary>Reads a chain from any response: a chain, a matrix, arrows or text, with what is said of its states.</summary>
internal sealed class ModelReader(ModelTerms terms)
{
    private readonly ModelDraft draft = new(terms);

    /// <summary>Null if the response is nothing like a chain.</summary>
    /// <exception cref="ShapeException">It is meant as one, and cannot be read.</exception>
    public static Model? Read(Response response, ModelTerms terms)
    {
        var reader = new ModelReader(terms);
        var isRead = reader.AddChain(response) || reader.AddChainWithRemarks(response);
        return isRead && !reader.draft.IsEmpty ? reader.draft.ToModel() : null;
    }

    private static bool IsSingle(Response response) => response is not (Response.Items or Response.Labelled);

    private static bool IsTriple(Response item) =>
        item is Response.Items { IsTuple: true, Values: [_, _, var value] } && IsSingle(value);

    // Three tuples of three numbers are a matrix, unless they can only be arrows.
    private static bool AreArrows(IReadOnlyList<Response> items)
    {
        static bool IsName(Response part) =>
            part is Response.Items || (part is Response.Text text && !Fraction.TryParse(text.Value, out _));
        static bool NamesStates(Response.Items triple) => triple.Values.Take(2).Any(IsName);
        static bool CountsStates(Response.Items triple) =>
            triple.Values
                is [Response.Number { Form: NumberForm.Whole }, Response.Number { Form: NumberForm.Whole }, _];

        var triples = items.OfType<Response.Items>();
        return items.All(IsTriple) && (items.Count != 3 || triples.Any(NamesStates) || triples.All(CountsStates));
    }

    // Such as a chain's Arrows. Null unless each item is a record of three members.
    private static Response.Items[]? RecordsIn(Response.Items list)
    {
        Response.Items[] records =
        [
            .. list.Values.OfType<Response.Text>().Select(item => item.Members).OfType<Response.Items>(),
        ];
        return records.Length == list.Values.Count && records.All(IsTriple) ? records : null;
    }

    // Members that are called from and to may stand in any order.
    private static (int From, int To) EndsOf(Response.Items triple)
    {
        var (from, to) = (triple.PlaceOf("from"), triple.PlaceOf("to"));
        return from >= 0 && to >= 0 ? (from, to) : (0, 1);
    }

    private bool AddChain(Response response) =>
        response switch
        {
            Response.Text text => new ModelText(draft).Add(text.Value),
            Response.Labelled table when table.Values.All(row => row is Response.Labelled) => AddRows(table),
            Response.Labelled map when map.Values.All(IsSingle) => AddPairs(map),
            Response.Items { Values: [] } => false,
            Response.Items list when RecordsIn(list) is { } records => AddTriples(records),
            Response.Items { IsTuple: false } lines when lines.Values.All(line => line is Response.Text) =>
                new ModelText(draft).Add(string.Join('\n', lines.Values)),
            Response.Items list when AreArrows(list.Values) => AddTriples(list.Values.Cast<Response.Items>()),
            Response.Items rows
                when rows.Values.All(row => row is Response.Items cells && cells.Values.All(IsSingle)) => AddMatrix([
                .. rows.Values.Cast<Response.Items>(),
            ]),
            _ => false,
        };

    // Such as (chain, "start: dry") or (matrix, shows).
    private bool AddChainWithRemarks(Response response) =>
        response is Response.Items { Values: [var chain, _, ..] } parts
        && AddChain(chain)
        && parts.Values.Skip(1).All(AddRemark);

    private bool AddRemark(Response remark)
    {
        switch (remark)
        {
            case Response.Text or Response.Number:
                new ModelText(draft).AddRemarks(remark.ToString());
                return true;
            case Response.Labelled map:
                return AddShows(map.Labels, map.Values);
            case Response.Items when terms.Observations is null:
                throw new ShapeException(
                    "Put the names of the states into the chain itself: above and beside its table, or on its arrows."
                );
            case Response.Items list:
                return AddShows(draft.States, list.Values);
            default:
                return false;
        }
    }

    private bool AddShows(IReadOnlyList<string> states, IReadOnlyList<Response> observations)
    {
        if (states.Count != observations.Count)
        {
            throw new ShapeException(
                $"Your chain has {Wording.Count(states.Count, "state")}, "
                    + $"but the list of what they show has {Wording.Count(observations.Count, "item")}."
            );
        }

        foreach (var (state, observation) in states.Zip(observations))
        {
            draft.AddShows(state, observation.ToString());
        }

        return true;
    }

    private bool AddRows(Response.Labelled table)
    {
        draft.AddTable(table);
        return true;
    }

    private bool AddMatrix(Response.Items[] rows)
    {
        var names = ModelDraft.RowNames(rows.Length);
        foreach (var (from, row) in names.Zip(rows))
        {
            if (row.Values.Count != rows.Length)
            {
                throw new ShapeException(
                    $"Your matrix has {Wording.Count(rows.Length, "row")}, but {from} has "
                        + $"{Wording.Count(row.Values.Count, "entry", "entries")}. Give each state a row and a column."
                );
            }

            draft.AddRow(from, names, row.Values);
        }

        return true;
    }

    private bool AddTriples(IEnumerable<Response.Items> triples)
    {
        foreach (var triple in triples)
        {
            var (from, to) = EndsOf(triple);
            draft.AddArrow(triple.Values[from].ToString(), triple.Values[to].ToString(), triple.Values[3 - from - to]);
        }

        return true;
    }

    // A dictionary whose keys are (from, to).
    private bool AddPairs(Response.Labelled map)
    {
        string[][] keys = [.. map.Labels.Select(key => Statements.Split(Nesting.Unwrap(key), ","))];
        if (keys.Any(ends => ends.Length != 2))
        {
            return false;
        }

        foreach (var (ends, value) in keys.Zip(map.Values))
        {
            draft.AddArrow(ends[0], ends[1], value);
        }

        return true;
    }
}
