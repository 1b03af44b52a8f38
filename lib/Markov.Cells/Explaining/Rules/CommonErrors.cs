using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Markov.Cells;

/// <summary>Says in plain words what an error means, where no rule can tell what was meant.</summary>
internal static class CommonErrors
{
    public static IEnumerable<Mend> Read(Fault fault) => Meaning(fault) is { } cause ? [new(cause, fault.Span)] : [];

    private static string? Meaning(Fault fault) =>
        fault.Id switch
        {
            "CS0006" or "CS1504" => "There is no such file. Check its spelling, its capitals and its ending.",
            "CS0020" => ZeroDivisors.Explain(fault.Model) ?? "This divides a whole number by zero.",
            "CS0102" or "CS0128" or "CS0111" =>
                "This name is declared twice in one cell. To change a variable, leave out `var` or its type the second time.",
            "CS0136" =>
                "A loop or function around this line has a variable of the same name. Give this one another name.",
            "CS0161" => "This function can reach its end without a `return`. Every way through it must return a value.",
            "CS0127" =>
                "A `void` function returns nothing. Put the type of its result, such as `double`, in place of `void`.",
            "CS0165" =>
                "This variable may have no value yet. Give it one where it is declared, as in `double total = 0;`.",
            "CS0818" => "`var` takes its type from a first value, so it needs one: `var total = 0.0;`.",
            "CS0815" => "The right side gives no value that a variable could hold.",
            "CS0841" or "CS7019" =>
                "This variable is used before it has a value. To change an earlier one, leave out `var`.",
            "CS0200" or "CS0191" or "CS8852" =>
                "This can be read, but cannot be changed. Make another with the values that you want.",
            "CS1656" => "The variable of a `foreach` cannot be changed. Use a `for` loop, and change `xs[i]`.",
            "CS0131" =>
                "The left side of `=` must be a variable. C# does not solve equations, and to compare it needs `==`.",
            "CS0220" or "CS1021" or "CS0031" =>
                "This number is too large for an `int`, which ends near 2 billion. Use a double, as in `1e10`.",
            "CS0120" =>
                "This belongs to one value, not to its type or to a `static` function. Write a variable before the dot, or leave out `static`.",
            "CS0826" => "The entries of a list must all be of one type.",
            "CS0021" =>
                $"Square brackets cannot pick an item from {TypeAt(fault)}. If it is a sequence, add `.ToArray()` first.",
            "CS1579" =>
                $"`foreach` goes through a list, and this is {TypeAt(fault)}. To count, use `Enumerable.Range(0, n)`.",
            "CS0029" or "CS0266" or "CS0030" => Conversion(fault),
            "CS0019" when fault.Node is BinaryExpressionSyntax binary =>
                $"{Explanation.Code(binary.OperatorToken.Text)} does not work between {Describe(fault, binary.Left)} and {Describe(fault, binary.Right)}.",
            "CS1056" =>
                "This character is not part of C#. It may have been pasted from a document: type it again with the signs of the keyboard.",
            "CS1525" or "CS1733" => "A value is missing here: a number, a name or a call.",
            "CS1002" or "CS1003" or "CS1026" or "CS1001" =>
                "Something is missing here, such as a comma, an operator or a semicolon.",
            _ => null,
        };

    private static string TypeAt(Fault fault) =>
        Describe(fault, (fault.Node as ElementAccessExpressionSyntax)?.Expression ?? fault.Node);

    private static string Describe(Fault fault, SyntaxNode value) => Describe(fault.Draft, fault.Draft.TypeOf(value));

    private static string Describe(Draft draft, ITypeSymbol? type) =>
        type switch
        {
            null => "this",
            { SpecialType: SpecialType.System_String } => "text",
            { SpecialType: SpecialType.System_Boolean } => "true or false",
            _ => $"a value of type {Explanation.Code(draft.NameOf(type))}",
        };

    private static string Conversion(Fault fault)
    {
        var found = fault.Model.GetTypeInfo(fault.Node);
        var isKnown =
            found.ConvertedType is { TypeKind: not TypeKind.Error }
            && !SymbolEqualityComparer.Default.Equals(found.Type, found.ConvertedType);
        var wanted = isKnown ? Describe(fault.Draft, found.ConvertedType) : "another type";
        var advice = fault.Node.Parent switch
        {
            IfStatementSyntax or WhileStatementSyntax => "Write a comparison, such as `n != 0`.",
            _ when Types.IsText(found.Type) => "A number is written without quotes.",
            EqualsValueClauseSyntax => "Declare the variable with `var`, and it takes the type of its value.",
            _ => "A variable keeps the type that it was declared with.",
        };
        return $"This is {Describe(fault, fault.Node)}, but {wanted} is needed here. {advice}";
    }
}
