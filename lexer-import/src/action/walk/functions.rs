//! The paths through a call: of `input()`, of a known function, or of a helper of the same file.

use super::walker::{Script, Valued, Walker};
use crate::action::calls;
use crate::action::path::{Flow, Path};
use crate::action::value::Value;
use crate::code::Expression;

/// Helpers within helpers. A deeper one is taken for a function of another file.
const MAX_CALLS: usize = 3;

impl Walker<'_> {
    /// The value of `input()` or `unput()`, if there is a script.
    fn read_input(&self, call: &calls::Call, address: usize, path: &mut Path) -> Option<Value> {
        let Script { end, .. } = self.script.as_ref()?;
        if let ("unput", [given]) = (call.name, &call.arguments[..]) {
            let code = self.number(given)?;
            path.unread.extend((Some(code) != *end).then_some(code));
            return Some(Value::Unknown);
        }
        calls::reads_input(call.name).then(|| {
            path.unread.pop().or(*end).map(Value::Read).unwrap_or_else(|| {
                path.flow = Flow::Waiting([&self.calls[..], &[address]].concat());
                Value::Unknown
            })
        })
    }

    pub(super) fn call(&mut self, function: &Expression, arguments: &[Expression], path: Path) -> Valued {
        let (owner, name) = match function {
            Expression::Member(owner, name) => (Some(&**owner), name.as_str()),
            Expression::Name(name) => (None, name.as_str()),
            _ => return vec![(path, Value::Unknown)],
        };
        let full_name = function.path().unwrap_or_else(|| format!(".{name}"));
        let helper =
            self.program.function(&full_name, arguments.len()).filter(|_| self.calls.len() < MAX_CALLS);
        let (address, mut after) = (std::ptr::from_ref(function).addr(), vec![]);
        for (mut path, mut values) in self.values(owner.into_iter().chain(arguments), path) {
            let owner = owner.map(|_| values.remove(0));
            let call = calls::Call { name, full_name: &full_name, owner, arguments: values };
            let value = match path.flow {
                Flow::Going => {
                    self.read_input(&call, address, &mut path).or_else(|| call.known(self.tool, &mut path))
                }
                _ => Some(Value::Unknown),
            };
            if let Some(value) = value {
                after.push((path, value));
                continue;
            }
            let Some(helper) = helper else {
                let value = call.foreign(&mut path);
                after.push((path, value));
                continue;
            };
            let outer = path.variables.clone();
            path.variables.extend(helper.parameters.iter().cloned().zip(call.arguments));
            self.calls.push(address);
            let ends = self.run(&helper.body, vec![path]);
            self.calls.pop();
            for mut path in ends {
                path.variables.retain(|name, _| !helper.parameters.contains(name));
                let hidden = outer.iter().filter(|(name, _)| helper.parameters.contains(name));
                path.variables.extend(hidden.map(|(name, value)| (name.clone(), value.clone())));
                let value =
                    if let Flow::Returned(value) = &path.flow { value.clone() } else { Value::Unknown };
                if !matches!(path.flow, Flow::Ended | Flow::Waiting(_)) {
                    path.flow = Flow::Going;
                }
                after.push((path, value));
            }
        }
        after
    }
}
