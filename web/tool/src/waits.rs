//! Letting the page's thread take a lock that a worker holds.
//!
//! A browser throws if that thread waits, and Rust's locks, channels and `LazyLock`s all do when
//! they meet another thread. They also allow for waking early, so here a wait on that thread ends
//! at once and they try again. Emscripten does the same for C.

use walrus::{
    ConstExpr, FunctionBuilder, FunctionId, InstrLocId, MemoryId, Module, ValType,
    ir::{AtomicWait, Call, Instr, MemArg, Value, VisitorMut, dfs_pre_order_mut},
};

/// Exports `is_page`, a global that the page sets to 1. Each thread has globals of its own.
pub fn spin_on_the_page(module: &mut Module) {
    let memory = module.get_memory_id().expect("Rust uses one memory");
    let guarded = guarded_wait(module, memory);
    for (id, function) in module.funcs.iter_local_mut() {
        if id != guarded {
            let entry = function.entry_block();
            dfs_pre_order_mut(&mut Redirect(guarded), function, entry);
        }
    }
}

/// Takes what `memory.atomic.wait32` takes, after which comes that instruction's offset.
fn guarded_wait(module: &mut Module, memory: MemoryId) -> FunctionId {
    const WOKEN: i32 = 0;
    let no = ConstExpr::Value(Value::I32(0));
    let is_page = module.globals.add_local(ValType::I32, true, false, no);
    module.exports.add("is_page", is_page);

    let types = [ValType::I32, ValType::I32, ValType::I64, ValType::I32];
    let parameters @ [address, expected, timeout, offset] = types.map(|it| module.locals.add(it));
    let word = MemArg {
        align: 4,
        offset: 0,
    };
    let mut builder = FunctionBuilder::new(&mut module.types, &types, &[ValType::I32]);
    builder.func_body().global_get(is_page).if_else(
        ValType::I32,
        |page| _ = page.i32_const(WOKEN),
        |worker| {
            worker.local_get(address).local_get(offset);
            worker.binop(walrus::ir::BinaryOp::I32Add);
            worker.local_get(expected).local_get(timeout);
            worker.atomic_wait(memory, word, false);
        },
    );
    builder.finish(parameters.to_vec(), &mut module.funcs)
}

struct Redirect(FunctionId);

impl VisitorMut for Redirect {
    fn start_instr_seq_mut(&mut self, block: &mut walrus::ir::InstrSeq) {
        for at in (0..block.instrs.len()).rev() {
            if let Instr::AtomicWait(AtomicWait {
                arg,
                sixty_four: false,
                ..
            }) = block.instrs[at].0
            {
                let value = Value::I32(arg.offset as i32);
                let calls = [
                    walrus::ir::Const { value }.into(),
                    Call { func: self.0 }.into(),
                ];
                (block.instrs).splice(at..=at, calls.map(|it| (it, InstrLocId::default())));
            }
        }
    }
}
