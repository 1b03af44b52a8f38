namespace Markov.Checks;

/// <summary>Reads a chain that is typed as a matrix or a table, with any factor, transposition or unit beside it.</summary>
internal static class ModelTable
{
    /// <summary>Each state's row, without its blanks.</summary>
    /// <exception cref="ShapeException">The text is no square table.</exception>
    public static Response.Labelled Read(string text)
    {
        Func<Reading?>[] ways = [() => RowsOf(new(text)), () => ListFrame.Read(text, naming: null, RowsOf)];
        return (Response.Labelled)Attempts.First(ways, way => way())!.Value;
    }

    private static Reading RowsOf(ListFrame frame)
    {
        var table = Find(frame.Body);
        if (table.Skipped > 0)
        {
            throw new ShapeException(
                "Your answer has a line that is no part of its table. "
                    + "Besides the table it may have lines like `a, b show c` and `start: a`."
            );
        }

        ModelDraft.RequireSize(table.Size);
        var names = table.Names ?? ModelDraft.RowNames(table.Size);

        // A factor and the bracket after it are no name.
        Array.ForEach(names, Nesting.RequireBalanced);
        var cells = table.Cells.ConvertAll(at => frame.IsTransposed ? (Row: at.Column, Column: at.Row, at.Cell) : at);
        Response.Labelled Row(int from)
        {
            var row = cells.FindAll(at => at.Row == from);
            return new(
                [.. row.Select(at => names[at.Column])],
                [.. row.Select(at => frame.Around(new Response.Text(at.Cell.Text))!)]
            );
        }

        return new(new Response.Labelled(names, [.. Enumerable.Range(0, table.Size).Select(Row)]));
    }

    private static MatrixCells Find(string text)
    {
        try
        {
            return TypedTable.Find(text, TableContent.Numbers);
        }
        catch (MarkovException)
        {
            return FindSymbolic(text);
        }
    }

    private static MatrixCells FindSymbolic(string text)
    {
        try
        {
            return TypedTable.Find(text, TableContent.Symbols);
        }
        catch (MarkovException fault)
        {
            throw new ShapeException($"{fault.Message} You may also list the arrows. {ModelText.ArrowForm}");
        }
    }
}
